import { checkGraph } from './checks';
import type { ReadonlyGraph } from './graph';

function sortedWeights<V, E>(graph: ReadonlyGraph<V, E>, edges: Iterable<E> = []): Float64Array {
  return Float64Array.from(edges, (edge) => graph.getEdgeWeight(edge)).sort();
}

/**
 * Whether two graphs have the same direction, the same vertices, and the same edges by ends and weight.
 * Edge objects, attributes, order and the other type flags do not count.
 */
export function graphsEqual<V, E, F>(a: ReadonlyGraph<V, E>, b: ReadonlyGraph<V, F>): boolean {
  checkGraph('graphsEqual', a);
  checkGraph('graphsEqual', b);
  if (a.getType().directed !== b.getType().directed) return false;
  if (a.vertexSet().size !== b.vertexSet().size || a.edgeSet().size !== b.edgeSet().size) return false;
  // Both ways round, since the graphs may identify vertices differently.
  for (const vertex of a.vertexSet()) if (!b.containsVertex(vertex)) return false;
  for (const vertex of b.vertexSet()) if (!a.containsVertex(vertex)) return false;
  for (const source of a.vertexSet()) {
    for (const target of a.successorsOf(source)) {
      const ours = sortedWeights(a, a.getAllEdges(source, target));
      const theirs = sortedWeights(b, b.getAllEdges(source, target));
      if (ours.length !== theirs.length || ours.some((weight, index) => weight !== theirs[index]))
        return false;
    }
  }
  return true;
}
