import type { ReadonlyGraph, SetView } from '@livegraph/core';
import { cursorOver, ForwardingGraph, noSuchEdge, SourcedSet, sameKey } from '@livegraph/core/internal';
import type { EndpointPair } from '../endpoint-pair';
import { fits, pairOf } from '../pairs';
import type { OrderedStore } from './ordered-store';

/** A store seen with pairs for edges. Any equal pair names an edge, and parallel edges count as one. */
export class PairView<N, E> extends ForwardingGraph<N, EndpointPair<N>> {
  readonly #store: OrderedStore<N, E>;
  readonly #directed: boolean;

  constructor(store: OrderedStore<N, E>) {
    // Every query that takes or gives an edge is overridden below.
    super(store as ReadonlyGraph<N, unknown> as ReadonlyGraph<N, EndpointPair<N>>, {
      retype: () => ({ allowsMultipleEdges: false }),
    });
    this.#store = store;
    this.#directed = store.getType().directed;
  }

  override degreeOf(node: N): number {
    return this.#incidentCount(node) + Number(this.#store.containsEdge(node, node));
  }

  override inDegreeOf(node: N): number {
    return this.#directed ? this.predecessorsOf(node).size : this.degreeOf(node);
  }

  override outDegreeOf(node: N): number {
    return this.#directed ? this.successorsOf(node).size : this.degreeOf(node);
  }

  override containsEdge(pair: EndpointPair<N>): boolean;
  override containsEdge(source: N, target: N): boolean;
  override containsEdge(...args: [EndpointPair<N>] | [N, N]): boolean {
    return args.length === 1 ? this.edgeNamedBy(args[0]) !== undefined : this.#store.containsEdge(...args);
  }

  override getEdge(source: N, target: N): EndpointPair<N> | undefined {
    const edge = this.#store.getEdge(source, target);
    return edge === undefined ? undefined : this.pairFor(edge);
  }

  override edgeSet(): SetView<EndpointPair<N>> {
    return this.#asPairs(this.#store.edgeSet(), () => this.#store.pairCount);
  }

  override getAllEdges(source: N, target: N): SetView<EndpointPair<N>> | undefined {
    const edges = this.#store.getAllEdges(source, target);
    return edges && this.#asPairs(edges, () => 1);
  }

  override edgesOf(node: N): SetView<EndpointPair<N>> {
    return this.#asPairs(this.#store.edgesOf(node), () => this.#incidentCount(node));
  }

  override incomingEdgesOf(node: N): SetView<EndpointPair<N>> {
    return this.#asPairs(this.#store.incomingEdgesOf(node), () => this.predecessorsOf(node).size);
  }

  override outgoingEdgesOf(node: N): SetView<EndpointPair<N>> {
    return this.#asPairs(this.#store.outgoingEdgesOf(node), () => this.successorsOf(node).size);
  }

  override getEdgeSource(pair: EndpointPair<N>): N {
    return this.#store.getEdgeSource(this.requireEdge('getEdgeSource', pair));
  }

  override getEdgeTarget(pair: EndpointPair<N>): N {
    return this.#store.getEdgeTarget(this.requireEdge('getEdgeTarget', pair));
  }

  override getEdgeWeight(pair: EndpointPair<N>): number {
    return this.#store.getEdgeWeight(this.requireEdge('getEdgeWeight', pair));
  }

  /** The store's earliest edge with the pair's ends. */
  edgeNamedBy(pair: unknown): E | undefined {
    return fits<N>(this.#directed, pair) ? this.#store.getEdge(pair.nodeU(), pair.nodeV()) : undefined;
  }

  requireEdge(method: string, pair: EndpointPair<N>): E {
    const edge = this.edgeNamedBy(pair);
    if (edge === undefined) throw noSuchEdge(method, pair);
    return edge;
  }

  protected pairFor(edge: E): EndpointPair<N> {
    return pairOf(this.#directed, this.#store.getEdgeSource(edge), this.#store.getEdgeTarget(edge));
  }

  #incidentCount(node: N): number {
    if (!this.#directed) return this.neighborsOf(node).size;
    return (
      this.successorsOf(node).size +
      this.predecessorsOf(node).size -
      Number(this.#store.containsEdge(node, node))
    );
  }

  *#pairsIn(edges: Iterable<E>): Iterable<EndpointPair<N>> {
    const mayRepeat = this.#store.getType().allowsMultipleEdges;
    for (const edge of edges) {
      const pair = this.pairFor(edge);
      if (!mayRepeat || sameKey(this.edgeNamedBy(pair), edge)) yield pair;
    }
  }

  #asPairs(edges: SetView<E>, countPairs: () => number): SetView<EndpointPair<N>> {
    // Each function reads `edges`, so the result goes stale with it.
    return new SourcedSet({
      size: () => edges.size && countPairs(),
      has: (pair) => edges.has(this.edgeNamedBy(pair) as E),
      newCursor: () => cursorOver(this.#pairsIn(edges.values())),
    });
  }
}
