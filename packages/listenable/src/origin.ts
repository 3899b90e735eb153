import { UnsupportedOperationError } from '@livegraph/core';
import { type GraphChange, reverseChange } from './changes';
import type { Journal } from './transaction/journal';

/** Where a graph's or view's events come from. */
export interface Origin<V, E> {
  readonly journal: Journal<V, E>;
  /** Whether edges run the other way than in the journal's graph. */
  readonly reversed: boolean;
}

/** Kept beside the graphs, not on them, so that nothing on a read-only view leads to the mutable graph. */
const origins = /* @__PURE__ */ new WeakMap<object, unknown>();

/** Makes the graph listenable. */
export function setOrigin<V, E>(graph: object, origin: Origin<V, E>): void {
  origins.set(graph, origin);
}

/** The origin of a listenable graph, or of a view of one. */
export function originOf<V, E>(graph: object): Origin<V, E> | undefined {
  return origins.get(graph) as Origin<V, E> | undefined;
}

/** Like `originOf`, for a member that cannot work without one. */
export function requireOrigin<V, E>(member: string, graph: object): Origin<V, E> {
  const origin = originOf<V, E>(graph);
  if (origin) return origin;
  throw new UnsupportedOperationError(
    `${member}: the graph is not listenable. Wrap the backing graph in a DefaultListenableGraph, and make views from that.`,
  );
}

/** A recorded change in the terms of the origin's graph, and safe to keep. */
export function translate<V, E>(origin: Origin<V, E>, change: GraphChange<V, E>): GraphChange<V, E> {
  const kept = origin.journal.keep(change);
  return origin.reversed ? reverseChange(kept) : kept;
}
