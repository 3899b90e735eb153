import {
  type ConnectOptions,
  type Graph,
  InvalidArgumentError,
  type SetView,
  UnsupportedOperationError,
} from '@livegraph/core';
import {
  checkConnect,
  checkPresent,
  describe,
  ForwardingGraph,
  noSuchVertex,
  toArray,
} from '@livegraph/core/internal';
import type { EndpointPair } from '../endpoint-pair';
import { PairState } from '../pair-state';
import type { PairStore } from '../store/pair-store';

/** How a value graph's values relate to weights. */
export interface Weighing<V> {
  /** The value of new edges; missing where none can be added. */
  readonly defaultValue?: V;
  readonly toWeight: (value: V) => number;
}

/** A store of pairs as a core graph, mutators included. With a `Weighing`, weights derive from values. */
export class PairWriter<N, V>
  extends ForwardingGraph<N, EndpointPair<N>>
  implements Graph<N, EndpointPair<N>>
{
  readonly #store: PairStore<N>;
  readonly #weighing: Weighing<V> | undefined;

  constructor(store: PairStore<N>, weighing?: Weighing<V>) {
    super(store, () => ({ weighted: weighing !== undefined }));
    this.#store = store;
    this.#weighing = weighing;
  }

  override getEdgeWeight(pair: EndpointPair<N>): number {
    return this.#weigh(PairState.edgeValueOf(this.#store.requireEdge('getEdgeWeight', pair)) as V);
  }

  override addVertex(): N;
  override addVertex(node: N): boolean;
  override addVertex(...args: [] | [N]): N | boolean {
    return this.#store.graph.addVertex(...(args as [N]));
  }

  override addEdge(source: N, target: N): EndpointPair<N> | undefined;
  override addEdge(source: N, target: N, edge: EndpointPair<N>): boolean;
  override addEdge(
    source: N,
    target: N,
    ...edge: [] | [EndpointPair<N>]
  ): EndpointPair<N> | boolean | undefined {
    if (edge.length > 0) checkPresent('addEdge', 'edge', edge[0]);
    for (const end of [source, target]) if (!this.containsVertex(end)) throw noSuchVertex('addEdge', end);
    const added = this.#add('addEdge', source, target, { edge: edge[0] });
    return edge.length === 0 ? added : added !== undefined;
  }

  override connect(
    source: N,
    target: N,
    options?: ConnectOptions<EndpointPair<N>>,
  ): EndpointPair<N> | undefined {
    checkConnect(this, source, target, options);
    return this.#add('connect', source, target, options ?? {});
  }

  override setEdgeWeight(): void {
    throw this.#fixedWeights('setEdgeWeight');
  }

  override removeVertex(node: N): boolean {
    return this.#store.graph.removeVertex(node);
  }

  override removeEdge(edge: EndpointPair<N>): boolean;
  override removeEdge(source: N, target: N): EndpointPair<N> | undefined;
  override removeEdge(...args: [EndpointPair<N>] | [N, N]): EndpointPair<N> | boolean | undefined {
    return args.length === 2 ? this.#store.graph.removeEdge(...args) : this.removeAllEdges(args);
  }

  override removeAllVertices(nodes: Iterable<N>): boolean {
    return this.#store.graph.removeAllVertices(nodes);
  }

  override removeAllEdges(edges: Iterable<EndpointPair<N>>): boolean;
  override removeAllEdges(source: N, target: N): SetView<EndpointPair<N>> | undefined;
  override removeAllEdges(
    ...args: [Iterable<EndpointPair<N>>] | [N, N]
  ): SetView<EndpointPair<N>> | boolean | undefined {
    if (args.length === 2) return this.#store.graph.removeAllEdges(...args);
    const stored = toArray('removeAllEdges', args[0]).map((pair) => this.#store.edgeNamedBy(pair));
    return this.#store.graph.removeAllEdges(stored as EndpointPair<N>[]);
  }

  override clear(): void {
    this.#store.graph.clear();
  }

  #add(
    method: string,
    u: N,
    v: N,
    { edge, weight }: ConnectOptions<EndpointPair<N>>,
  ): EndpointPair<N> | undefined {
    const store = this.#store;
    if (store.containsEdge(edge as EndpointPair<N>)) return undefined;
    const given = edge === undefined ? undefined : store.checkedPair(method, u, v, edge);
    // A removed edge that comes back with its weight, as in a rollback or undo, comes back with its value.
    if (given && store.hasHeld(given) && (weight !== undefined || !this.#weighing)) {
      return store.put(method, u, v, PairState.edgeValueOf(given), given);
    }
    // So does one replayed from a clone. An unrelated graph's values may be of another type.
    if (given && weight !== undefined && store.isOfFamily(given)) {
      const carried = PairState.edgeValueOf(given) as V;
      if (this.#weigh(carried) === weight) return store.put(method, u, v, carried);
    }
    const value = this.#weighing?.defaultValue as V;
    if (weight !== undefined && weight !== this.#weigh(value)) throw this.#fixedWeights(method);
    return store.put(
      method,
      u,
      v,
      value,
      given && PairState.ownerOf(given) === undefined ? given : undefined,
    );
  }

  #weigh(value: V): number {
    const toWeight = this.#weighing?.toWeight;
    const weight = toWeight ? toWeight(value) : 1;
    if (typeof weight === 'number' && !Number.isNaN(weight)) return weight;
    throw new InvalidArgumentError(
      `toWeight gave ${describe(weight)} for ${describe(value)}. Return a number other than NaN.`,
    );
  }

  #fixedWeights(method: string): UnsupportedOperationError {
    return new UnsupportedOperationError(
      this.#weighing
        ? `${method}: weights derive from edge values. Call putEdgeValue on the value graph.`
        : `${method}: a Graph has no weights. Use a ValueGraph.`,
    );
  }
}
