import type { ReadonlyGraph } from '@livegraph/core';
import { type Change, isAboutVertex, kindOf } from '@livegraph/listenable/internal';

/** An edge as it now is. */
export interface EdgeState<V> {
  readonly source: V;
  readonly target: V;
  readonly weight: number;
}

/** The final state of each element that was touched: false or `undefined` for one that is gone. */
export interface Difference<V, E> {
  readonly vertices: Map<V, boolean>;
  readonly edges: Map<E, EdgeState<V> | undefined>;
}

/** The net effect of a change set, so that what is removed and added again in it stays where it is. */
export function netEffect<V, E>(changes: Change<V, E>[]): Difference<V, E> {
  const difference: Difference<V, E> = { vertices: new Map(), edges: new Map() };
  for (const change of changes) {
    const isThere = kindOf(change).effect !== 'removes';
    if (isAboutVertex(change)) difference.vertices.set(change.vertex, isThere);
    else difference.edges.set(change.edge, isThere ? change : undefined);
  }
  return difference;
}

/** The whole graph, as the difference from nothing. */
export function wholeGraph<V, E>(graph: ReadonlyGraph<V, E>): Difference<V, E> {
  const stateOf = (edge: E): EdgeState<V> => ({
    source: graph.getEdgeSource(edge),
    target: graph.getEdgeTarget(edge),
    weight: graph.getEdgeWeight(edge),
  });
  return {
    vertices: new Map([...graph.vertexSet()].map((vertex) => [vertex, true])),
    edges: new Map([...graph.edgeSet()].map((edge) => [edge, stateOf(edge)])),
  };
}
