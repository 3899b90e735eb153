import type { ReadonlyGraph } from '@livegraph/core';
import type { GraphChange } from '@livegraph/listenable';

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
export function netEffect<V, E>(changes: GraphChange<V, E>[]): Difference<V, E> {
  const difference: Difference<V, E> = { vertices: new Map(), edges: new Map() };
  for (const change of changes) {
    if ('vertex' in change) difference.vertices.set(change.vertex, change.type === 'vertexAdded');
    else difference.edges.set(change.edge, change.type === 'edgeRemoved' ? undefined : change);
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
