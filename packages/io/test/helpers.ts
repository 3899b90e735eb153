import { ImportError } from '@livegraph/core';
import { naiveCopy } from '@livegraph/testkit';

/** The edges in order, then the vertices without any. */
export function sketch(graph) {
  const { vertices, edges } = naiveCopy(graph);
  const arrow = graph.getType().directed ? '>' : '~';
  const lines = edges.map(
    ({ source, target, weight }) => `${source}${arrow}${target}${weight === 1 ? '' : `=${weight}`}`,
  );
  return [...lines, ...[...vertices].filter((vertex) => graph.degreeOf(vertex) === 0)].join(' | ');
}

export function importError(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof ImportError) return error;
    throw error;
  }
  throw new Error('Expected an ImportError');
}

/** The attributes of the vertices by id, and of the edges in order. */
export function attributesOf(graph) {
  return {
    vertices: Object.fromEntries(
      [...graph.vertexSet()].map((vertex) => [vertex, graph.getVertexAttributes(vertex)]),
    ),
    edges: [...graph.edgeSet()].map((edge) => graph.getEdgeAttributes(edge)),
  };
}
