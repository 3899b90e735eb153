import { sameKey, textOf } from '@livegraph/core/internal';
import { BaseModel } from './base-model';
import type { EndpointPair } from './endpoint-pair';
import { Graph, Network } from './graph-and-network';
import { PairState } from './pair-state';
import { readEnds } from './pairs';
import { backingOf, type PairBacking } from './store/backing';

/** A graph with a value on each edge. Values need not be unique, and there are no parallel edges. */
export class ValueGraph<N, V> extends BaseModel<N, EndpointPair<N>> {
  readonly #backing = backingOf<PairBacking<N>>('ValueGraph', this);

  /** A live, read-only view without the values. */
  asGraph(): Graph<N> {
    return new Graph(this.#backing);
  }

  /** A live, read-only view in which each edge is its pair. */
  asNetwork(): Network<N, EndpointPair<N>> {
    return new Network(this.#backing);
  }

  /** The value of the edge from `nodeU` to `nodeV`; `undefined` if there is none, or a node is unknown. */
  edgeValue(nodeU: N, nodeV: N): V | undefined;
  /** The value of the edge with these ends. Refuses a pair whose ordering differs from the graph's. */
  edgeValue(endpoints: EndpointPair<N>): V | undefined;
  edgeValue(...args: unknown[]): V | undefined {
    const [u, v] = readEnds<N>('edgeValue', this.isDirected(), args);
    const edge = this.#backing.graph.getEdge(u, v);
    return edge && (PairState.edgeValueOf(edge) as V);
  }

  /** Like `edgeValue`, with a value for when there is no edge. */
  edgeValueOrDefault<D>(nodeU: N, nodeV: N, defaultValue: D): V | D;
  /** Like `edgeValue`, with a value for when there is no edge. */
  edgeValueOrDefault<D>(endpoints: EndpointPair<N>, defaultValue: D): V | D;
  edgeValueOrDefault<D>(...args: unknown[]): V | D {
    const [u, v, defaultValue] = readEnds<N, D>('edgeValueOrDefault', this.isDirected(), args, 1);
    return this.edgeValue(u, v) ?? defaultValue;
  }

  /** Values compare as `Map` keys do. */
  equals(other: unknown): boolean {
    if (!(other instanceof ValueGraph) || !this.asGraph().equals(other.asGraph())) return false;
    return [...this.edges()].every((pair) => sameKey(this.edgeValue(pair), other.edgeValue(pair)));
  }

  protected formatEdges(list: (show: (edge: EndpointPair<N>) => string) => string): string {
    return `{${list((pair) => `${pair}=${textOf(this.edgeValue(pair))}`)}}`;
  }
}
