import { InvalidArgumentError } from '@livegraph/core';
import { checkEnds, describe, sameKey, sameVertex, storedVertex } from '@livegraph/core/internal';
import type { EndpointPair } from '../endpoint-pair';
import { type Owner, PairState } from '../pair-state';
import { checkFits, pairOf, revive } from '../pairs';
import { OrderedStore } from './ordered-store';
import { PairView } from './pair-view';
import type { Settings } from './settings';

/** The store of a `Graph` or `ValueGraph`: its edges are pairs, which carry the values. */
export class PairStore<N> extends PairView<N, EndpointPair<N>> {
  /** Nodes are added, and anything is removed, on this graph. Edges are added through `put`. */
  readonly graph: OrderedStore<N, EndpointPair<N>>;
  readonly #owner: Owner;
  #valueChanges = 0;

  /** `original` is the store that this one is to be a copy of, if any. */
  constructor(settings: Settings<N>, original?: PairStore<N>) {
    const graph = new OrderedStore<N, EndpointPair<N>>({ ...settings, edgeOrder: undefined });
    super(graph);
    this.graph = graph;
    this.#owner = { family: original ? original.#owner.family : Symbol() };
  }

  override get version(): number {
    return this.graph.version + this.#valueChanges;
  }

  /** Whether this store holds the very object, or once did. */
  hasHeld(pair: EndpointPair<N>): boolean {
    return PairState.ownerOf(pair) === this.#owner;
  }

  /** Whether the object is, or was, an edge of this store or of one related to it by copying. */
  isOfFamily(pair: EndpointPair<N>): boolean {
    return PairState.ownerOf(pair)?.family === this.#owner.family;
  }

  /** The given edge as a pair. Refuses one that does not join these nodes. */
  checkedPair(method: string, u: N, v: N, given: unknown): EndpointPair<N> {
    const { directed } = this.getType();
    const pair = revive(given);
    checkFits<N>(method, directed, pair);
    const key = this.getVertexKey();
    const joins = (a: N, b: N): boolean =>
      sameVertex(key, a, pair.nodeU()) && sameVertex(key, b, pair.nodeV());
    if (joins(u, v) || (!directed && joins(v, u))) return pair;
    throw new InvalidArgumentError(
      `${method}: ${pair} does not join ${describe(u)} and ${describe(v)}. Pass a pair of those nodes, or none.`,
    );
  }

  /**
   * Adds an edge and any missing node, unless an edge joins them already. It stores `offered` itself if that can
   * be this edge's pair.
   */
  put(method: string, u: N, v: N, value: unknown, offered?: EndpointPair<N>): EndpointPair<N> | undefined {
    const { graph } = this;
    checkEnds(method, graph, u, v);
    if (graph.containsEdge(u, v)) return undefined;
    const source = storedVertex(graph, u) ?? u;
    const target = storedVertex(graph, v) ?? (sameVertex(graph.getVertexKey(), u, v) ? u : v);
    const isUsable = offered && sameKey(offered.nodeU(), source) && sameKey(offered.nodeV(), target);
    const edge = isUsable ? offered : pairOf(this.getType().directed, source, target);
    graph.connect(u, v, { edge });
    PairState.assign(edge, this.#owner, value);
    return edge;
  }

  setValue(edge: EndpointPair<N>, value: unknown): void {
    if (Object.is(PairState.edgeValueOf(edge), value)) return;
    PairState.assign(edge, this.#owner, value);
    this.#valueChanges++;
  }

  protected override pairFor(edge: EndpointPair<N>): EndpointPair<N> {
    return edge;
  }
}
