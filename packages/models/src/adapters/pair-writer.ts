import {
  type ConnectOptions,
  type GraphType,
  InvalidArgumentError,
  UnsupportedOperationError,
} from '@livegraph/core';
import {
  checkConnectOptions,
  checkEnds,
  checkPresent,
  describe,
  noSuchVertex,
  PassingWriter,
  toArray,
} from '@livegraph/core/internal';
import type { EndpointPair } from '../endpoint-pair';
import { PairState } from '../pair-state';
import type { PairStore } from '../store/pair-store';

/** How a value graph's values relate to weights. */
export interface Weighing<V> {
  /** The value of new edges; missing where none can be added. */
  readonly defaultValue?: V | undefined;
  readonly toWeight: (value: V) => number;
}

/** The weight of an edge with this value. */
export function weigh<V>(weighing: Weighing<V> | undefined, value: V): number {
  const toWeight = weighing?.toWeight;
  const weight = toWeight ? toWeight(value) : 1;
  if (typeof weight === 'number' && !Number.isNaN(weight)) return weight;
  throw new InvalidArgumentError(
    `toWeight gave ${describe(weight)} for ${describe(value)}. Return a number other than NaN.`,
  );
}

/** Writes to a store of pairs, where any equal pair names an edge and weights cannot be set. */
export class PairWriter<N, V> extends PassingWriter<N, EndpointPair<N>> {
  readonly #store: PairStore<N>;
  readonly #weighing: Weighing<V> | undefined;
  readonly #type: GraphType;

  constructor(store: PairStore<N>, weighing: Weighing<V> | undefined) {
    super(store.graph);
    this.#store = store;
    this.#weighing = weighing;
    this.#type = { ...store.getType(), weighted: weighing !== undefined };
  }

  override addSuppliedEdge(source: N, target: N): EndpointPair<N> | undefined {
    return this.#addBetween(source, target, undefined);
  }

  override addEdge(source: N, target: N, edge: EndpointPair<N>): boolean {
    checkPresent('addEdge', 'edge', edge);
    return this.#addBetween(source, target, edge) !== undefined;
  }

  override connect(
    source: N,
    target: N,
    options: ConnectOptions<EndpointPair<N>> | undefined,
  ): EndpointPair<N> | undefined {
    checkConnectOptions(this.#type, options);
    checkEnds('connect', this.#store, source, target);
    return this.#add('connect', source, target, options ?? {});
  }

  override setWeight(): void {
    throw this.#fixedWeights('setEdgeWeight');
  }

  override setWeightBetween(): void {
    this.setWeight();
  }

  override removeEdge(pair: EndpointPair<N>): boolean {
    return this.removeEdges([pair]);
  }

  override removeEdges(pairs: Iterable<EndpointPair<N>>): boolean {
    const stored = toArray('removeAllEdges', pairs).map((pair) => this.#store.edgeNamedBy(pair));
    return super.removeEdges(stored as EndpointPair<N>[]);
  }

  #addBetween(source: N, target: N, edge: EndpointPair<N> | undefined): EndpointPair<N> | undefined {
    for (const end of [source, target])
      if (!this.#store.containsVertex(end)) throw noSuchVertex('addEdge', end);
    return this.#add('addEdge', source, target, { edge });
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
      if (weigh(this.#weighing, carried) === weight) return store.put(method, u, v, carried);
    }
    const value = this.#weighing?.defaultValue as V;
    if (weight !== undefined && weight !== weigh(this.#weighing, value)) throw this.#fixedWeights(method);
    return store.put(
      method,
      u,
      v,
      value,
      given && PairState.ownerOf(given) === undefined ? given : undefined,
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
