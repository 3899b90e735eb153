import { DefaultEdge } from './default-edge';
import type { ReadonlyGraph, VertexKey } from './graph';
import { CanonicalSetView } from './sets/set-view';

/** Whether the value is `null` or `undefined`, which are never vertices, edges or values. */
export function isAbsent(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

/** Equality as `Map` keys have it. */
export function sameKey(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/** What identifies the vertex in a `Map`. The user's function never sees an absent vertex. */
export function keyOf<V>(key: VertexKey<V> | undefined, vertex: V): unknown {
  return key === undefined || isAbsent(vertex) ? vertex : key(vertex);
}

/** Whether `a` and `b` name the same vertex. */
export function sameVertex<V>(key: VertexKey<V> | undefined, a: V, b: V): boolean {
  return sameKey(keyOf(key, a), keyOf(key, b));
}

/** The instance of the vertex that the graph holds. */
export function storedVertex<V, E>(graph: ReadonlyGraph<V, E>, vertex: V): V | undefined {
  const key = graph.getVertexKey();
  if (key === undefined) return graph.containsVertex(vertex) ? vertex : undefined;
  const vertices = graph.vertexSet();
  if (vertices instanceof CanonicalSetView) return vertices.stored(vertex);
  // A keyed graph from outside livegraph offers no look-up.
  return graph.containsVertex(vertex)
    ? [...vertices].find((each) => sameVertex(key, each, vertex))
    : undefined;
}

/** The instance of the edge that the graph holds. */
export function storedEdge<V, E>(graph: ReadonlyGraph<V, E>, edge: E): E | undefined {
  if (!graph.containsEdge(edge)) return undefined;
  // Only where its ends define an edge, as with an adapter's pairs, can another object name it.
  const isItself =
    typeof edge !== 'object' || edge instanceof DefaultEdge || graph.getType().allowsMultipleEdges;
  return isItself ? edge : graph.getEdge(graph.getEdgeSource(edge), graph.getEdgeTarget(edge));
}
