import { type Graph as CoreGraph, InvalidArgumentError } from '@livegraph/core';
import { copyGraph, describe } from '@livegraph/core/internal';
import { ElementOrder } from '../element-order';
import type { EndpointPair } from '../endpoint-pair';
import { PairState } from '../pair-state';
import { OrderedStore } from './ordered-store';
import { PairStore } from './pair-store';
import type { Settings } from './settings';

/** What stands behind a model: a core graph, and how it was set up. */
export interface Backing<N, E, G extends CoreGraph<N, E> = CoreGraph<N, E>> {
  readonly settings: Settings<N, E>;
  readonly graph: G;
}

/** The backing of a `Graph` or `ValueGraph` that has a store of its own. */
export type PairBacking<N> = Backing<N, EndpointPair<N>, PairStore<N>>;

/** Kept beside the models, so that an immutable one offers no way to its store. */
const backings = /* @__PURE__ */ new WeakMap<object, unknown>();

/** Records what stands behind a model. */
export function setBacking(model: object, backing: object): void {
  backings.set(model, backing);
}

/** What stands behind a model. The caller knows from the model's class which kind it is. */
export function backingOf<B>(method: string, model: object): B {
  if (backings.has(model)) return backings.get(model) as B;
  throw new InvalidArgumentError(`${method}: ${describe(model)} is not a model. Make one with a builder.`);
}

/** The settings for a model whose edges are pairs. */
export function withPairEdges<N>(settings: Settings<N>): Settings<N, EndpointPair<N>> {
  return { ...settings, allowsParallelEdges: false, edgeOrder: undefined };
}

/** The settings of an immutable copy, whose edges cannot but keep their order. */
export function frozen<N, E>(settings: Settings<N, E>): Settings<N, E> {
  return { ...settings, incidentEdgeOrder: ElementOrder.stable() };
}

/** An empty store of pairs. */
export function newPairBacking<N>(settings: Settings<N>, original?: PairStore<N>): PairBacking<N> {
  const own = withPairEdges(settings);
  return { settings: own, graph: new PairStore(own, original) };
}

/** A store with the same nodes, edges and values. */
export function copyPairs<N>(from: CoreGraph<N, EndpointPair<N>>, settings: Settings<N>): PairBacking<N> {
  const copy = newPairBacking(settings, from instanceof PairStore ? from : undefined);
  for (const node of from.vertexSet()) copy.graph.graph.addVertex(node);
  for (const pair of from.edgeSet())
    copy.graph.put('copyOf', pair.nodeU(), pair.nodeV(), PairState.edgeValueOf(pair));
  return copy;
}

/** A store with the same nodes and edge objects. */
export function copyNetwork<N, E>(from: CoreGraph<N, E>, settings: Settings<N, E>): Backing<N, E> {
  return { settings, graph: copyGraph(from, new OrderedStore(settings)) };
}
