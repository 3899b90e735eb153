import { DefaultEdge } from './default-edge';
import { describe, preview, textOf } from './describe';
import type { ReadonlyGraph } from './graph';

function formatLists<V, E>(
  graph: ReadonlyGraph<V, E>,
  show: (value: unknown) => string,
  limit?: number,
): string {
  const showEdge = (edge: E): string => {
    const ends = `${show(graph.getEdgeSource(edge))},${show(graph.getEdgeTarget(edge))}`;
    const name = edge instanceof DefaultEdge ? '' : `${show(edge)}=`;
    return graph.getType().directed ? `${name}(${ends})` : `${name}{${ends}}`;
  };
  const vertices = graph.vertexSet();
  const edges = graph.edgeSet();
  return `([${preview(vertices, vertices.size, show, limit)}], [${preview(edges, edges.size, showEdge, limit)}])`;
}

/** The whole graph, as in `([a, b], [(a,b)])`; undirected edges are in braces. */
export function formatGraph<V, E>(graph: ReadonlyGraph<V, E>): string {
  return formatLists(graph, textOf, Infinity);
}

/** The graph's class, direction and size, and its first few elements. */
export function summarizeGraph<V, E>(graph: ReadonlyGraph<V, E>): string {
  const direction = graph.getType().directed ? 'directed' : 'undirected';
  const sizes = `${graph.vertexSet().size} vertices, ${graph.edgeSet().size} edges`;
  return `${graph.constructor.name}(${direction}, ${sizes}) ${formatLists(graph, describe)}`;
}
