import { ForwardingGraph } from '@livegraph/core/internal';
import type { EndpointPair } from '../endpoint-pair';
import { PairState } from '../pair-state';
import type { PairStore } from '../store/pair-store';
import { PairWriter, type Weighing, weigh } from './pair-writer';

/** A store of pairs as a core graph, mutators included. With a `Weighing`, weights derive from values. */
export class PairGraph<N, V> extends ForwardingGraph<N, EndpointPair<N>> {
  readonly #store: PairStore<N>;
  readonly #weighing: Weighing<V> | undefined;

  constructor(store: PairStore<N>, weighing?: Weighing<V>) {
    super(store, {
      retype: () => ({ weighted: weighing !== undefined }),
      writer: new PairWriter(store, weighing),
    });
    this.#store = store;
    this.#weighing = weighing;
  }

  override getEdgeWeight(pair: EndpointPair<N>): number {
    return weigh(this.#weighing, PairState.edgeValueOf(this.#store.requireEdge('getEdgeWeight', pair)) as V);
  }
}
