import type { Graph, ReadonlyGraph } from './graph';

/** Adds the same vertex and edge objects, in the same order, to an empty graph, and returns it. */
export function copyGraph<V, E, G extends Graph<V, E>>(from: ReadonlyGraph<V, E>, into: G): G {
  for (const vertex of from.vertexSet()) into.addVertex(vertex);
  for (const edge of from.edgeSet()) {
    into.connect(from.getEdgeSource(edge), from.getEdgeTarget(edge), {
      edge,
      weight: from.getEdgeWeight(edge),
    });
  }
  return into;
}
