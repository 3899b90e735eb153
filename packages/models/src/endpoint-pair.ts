import { InvalidArgumentError, UnsupportedOperationError } from '@livegraph/core';
import { checkPresent, describe, sameKey, textOf } from '@livegraph/core/internal';
import { PairState } from './pair-state';

/** The two ends of an edge: ordered for a directed graph, unordered for an undirected one. It is immutable. */
export class EndpointPair<N> extends PairState implements Iterable<N> {
  // Ordinary properties, so that pairs show in logs, compare in tests and survive structuredClone.
  private readonly u: N;
  private readonly v: N;
  private readonly ordered: boolean;

  private constructor(u: N, v: N, ordered: boolean) {
    super();
    checkPresent('EndpointPair', 'first node', u);
    checkPresent('EndpointPair', 'second node', v);
    this.u = u;
    this.v = v;
    this.ordered = ordered;
    Object.freeze(this);
  }

  /** The ends of a directed edge. */
  static ordered<N>(source: N, target: N): EndpointPair<N> {
    return new EndpointPair(source, target, true);
  }

  /** The ends of an undirected edge. */
  static unordered<N>(nodeU: N, nodeV: N): EndpointPair<N> {
    return new EndpointPair(nodeU, nodeV, false);
  }

  /** Whether the pair has a source and a target. */
  isOrdered(): boolean {
    return this.ordered;
  }

  /** The first node; the source if ordered. */
  nodeU(): N {
    return this.u;
  }

  /** The second node; the target if ordered. */
  nodeV(): N {
    return this.v;
  }

  /** Throws `UnsupportedOperationError` if unordered. */
  source(): N {
    this.#checkOrdered('source');
    return this.u;
  }

  /** Throws `UnsupportedOperationError` if unordered. */
  target(): N {
    this.#checkOrdered('target');
    return this.v;
  }

  /** The end other than `node`. */
  adjacentNode(node: N): N {
    if (sameKey(node, this.u)) return this.v;
    if (sameKey(node, this.v)) return this.u;
    throw new InvalidArgumentError(
      `adjacentNode: ${describe(node)} is not in ${this}. Pass nodeU() or nodeV().`,
    );
  }

  /** Whether `other` has the same ordering and nodes. Nodes compare as `Map` keys do. */
  equals(other: unknown): boolean {
    if (!(other instanceof EndpointPair) || other.ordered !== this.ordered) return false;
    const joins = (u: N, v: N): boolean => sameKey(u, other.u) && sameKey(v, other.v);
    return joins(this.u, this.v) || (!this.ordered && joins(this.v, this.u));
  }

  *[Symbol.iterator](): IterableIterator<N> {
    yield this.u;
    yield this.v;
  }

  /** `<a -> b>` if ordered, and `[a, b]` if not. */
  override toString(): string {
    return this.ordered
      ? `<${textOf(this.u)} -> ${textOf(this.v)}>`
      : `[${textOf(this.u)}, ${textOf(this.v)}]`;
  }

  #checkOrdered(method: string): void {
    if (this.ordered) return;
    throw new UnsupportedOperationError(
      `${method}: ${this} is unordered. Use nodeU(), nodeV() or adjacentNode().`,
    );
  }
}
