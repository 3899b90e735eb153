import type { Attributes } from '@livegraph/core';
import { invalid } from '@livegraph/core/internal';
import { checkSynchronous } from '@livegraph/listenable/internal';

/** What an edge predicate is told of an edge. */
export interface EdgeFacts<V, A = never> {
  readonly source: V;
  readonly target: V;
  readonly weight: number;
  readonly attributes: Attributes<A>;
}

/** Says what a `FilteredGraph` shows. A missing predicate passes everything. */
export interface GraphFilter<V, E, VA = never, EA = never> {
  readonly vertex?: ((vertex: V, attributes: Attributes<VA>) => unknown) | undefined;
  /** It is asked only about edges whose ends are both shown. */
  readonly edge?: ((edge: E, facts: EdgeFacts<V, EA>) => unknown) | undefined;
}

/** A filter as the view handles it, whatever the declared attributes. */
export type AnyFilter<V, E> = GraphFilter<V, E, Record<string, unknown>, Record<string, unknown>>;

/** Checks a user's filter, and copies it. */
export function readFilter<V, E>(method: string, filter: unknown): AnyFilter<V, E> {
  if (typeof filter !== 'object' || filter === null)
    throw invalid(method, 'the filter', filter, 'Pass { vertex, edge }');
  const { vertex, edge } = filter as AnyFilter<V, E>;
  const stray = Object.entries(filter).find(([, value]) => typeof value === 'function');
  if (stray && !vertex && !edge)
    throw invalid(method, "a predicate's name", stray[0], 'Pass { vertex, edge }');
  if (vertex !== undefined) checkSynchronous(method, 'the vertex predicate', vertex);
  if (edge !== undefined) checkSynchronous(method, 'the edge predicate', edge);
  return { vertex, edge };
}
