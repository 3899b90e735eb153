import { DefaultEdge } from './default-edge';
import { describe, PREVIEW_LIMIT, preview, textOf } from './describe';
import type { ReadonlyGraph } from './graph';
import type { SetView } from './sets/set-view';

/** The graph as in `([a, b], [(a,b)])`, whole unless a limit is given; undirected edges are in braces. */
export function formatGraph<V, E>(graph: ReadonlyGraph<V, E>, show = textOf, limit = Infinity): string {
  const showEdge = (edge: E): string => {
    const ends = `${show(graph.getEdgeSource(edge))},${show(graph.getEdgeTarget(edge))}`;
    const name = edge instanceof DefaultEdge ? '' : `${show(edge)}=`;
    return graph.getType().directed ? `${name}(${ends})` : `${name}{${ends}}`;
  };
  const list = <T>(set: SetView<T>, each: (item: T) => string): string => preview(set, set.size, each, limit);
  return `([${list(graph.vertexSet(), show)}], [${list(graph.edgeSet(), showEdge)}])`;
}

/** The graph's class, direction and size, and its first few elements. */
export function summarizeGraph<V, E>(graph: ReadonlyGraph<V, E>): string {
  const direction = graph.getType().directed ? 'directed' : 'undirected';
  const sizes = `${graph.vertexSet().size} vertices, ${graph.edgeSet().size} edges`;
  return `${graph.constructor.name}(${direction}, ${sizes}) ${formatGraph(graph, describe, PREVIEW_LIMIT)}`;
}
