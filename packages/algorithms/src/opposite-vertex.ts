import type { ReadonlyGraph } from '@livegraph/core';
import { sameKey } from '@livegraph/core/internal';

/** The other end of an edge. `vertex` must be the instance that the graph stores. */
export function oppositeVertex<V, E>(graph: ReadonlyGraph<V, E>, edge: E, vertex: V): V {
  const target = graph.getEdgeTarget(edge);
  return sameKey(target, vertex) ? graph.getEdgeSource(edge) : target;
}
