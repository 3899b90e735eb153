import { DefaultEdge } from './default-edge';
import type { ReadonlyGraph } from './graph';
import { sameVertex } from './identity';
import { storeBehind } from './sets/whole-graph-sets';

/** The instance of the vertex that the graph holds. */
export function storedVertex<V, E>(graph: ReadonlyGraph<V, E>, vertex: V): V | undefined {
  const key = graph.getVertexKey();
  if (!key) return graph.containsVertex(vertex) ? vertex : undefined;
  const table = storeBehind<V, E>(graph.vertexSet())?.vertexTable;
  if (table) return table.objects[table.slotOf(vertex)];
  if (!graph.containsVertex(vertex)) return undefined;
  // A keyed graph from outside livegraph offers no look-up.
  return [...graph.vertexSet()].find((each) => sameVertex(key, each, vertex));
}

/** The instance of the edge that the graph holds. */
export function storedEdge<V, E>(graph: ReadonlyGraph<V, E>, edge: E): E | undefined {
  if (!graph.containsEdge(edge)) return undefined;
  // Only where its ends define an edge, as with an adapter's pairs, can another object name it.
  const isItself =
    typeof edge !== 'object' || edge instanceof DefaultEdge || graph.getType().allowsMultipleEdges;
  return isItself ? edge : graph.getEdge(graph.getEdgeSource(edge), graph.getEdgeTarget(edge));
}
