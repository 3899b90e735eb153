import type { Graph } from '@livegraph/core';
import type { GraphChange } from '../changes';

function apply<V, E>(graph: Graph<V, E>, change: GraphChange<V, E>): void {
  switch (change.type) {
    case 'vertexAdded':
      graph.addVertex(change.vertex);
      break;
    case 'vertexRemoved':
      graph.removeVertex(change.vertex);
      break;
    case 'edgeAdded':
      graph.connect(change.source, change.target, { edge: change.edge, weight: change.weight });
      break;
    case 'edgeRemoved':
      graph.removeEdge(change.edge);
      break;
    case 'edgeWeightUpdated':
      if (graph.containsEdge(change.edge)) graph.setEdgeWeight(change.edge, change.weight);
  }
}

/**
 * Applies the inverse of a recorded change, and returns whether that did anything. It is lenient, because
 * unheard changes may have come between.
 */
export function revert<V, E>(graph: Graph<V, E>, inverse: GraphChange<V, E>): boolean {
  const { version } = graph;
  try {
    apply(graph, inverse);
  } catch {
    // User code such as vertexKey threw. A rollback is worth a second try, and a lasting fault throws again.
    apply(graph, inverse);
  }
  return graph.version !== version;
}
