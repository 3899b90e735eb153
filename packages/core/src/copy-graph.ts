import { addVertexWith, storedEdgeAttributes, storedVertexAttributes } from './attributes/access';
import type { AnyConnectOptions } from './attributes/types';
import type { Graph, ReadonlyGraph } from './graph';

/** Adds the same vertex and edge objects, in the same order and with their attributes, to an empty graph. */
export function copyGraph<V, E, G extends Graph<V, E>>(from: ReadonlyGraph<V, E>, into: G): G {
  for (const vertex of from.vertexSet())
    addVertexWith('clone', into, vertex, storedVertexAttributes(from, vertex));
  for (const edge of from.edgeSet()) {
    const options: AnyConnectOptions<E> = {
      edge,
      weight: from.getEdgeWeight(edge),
      attributes: storedEdgeAttributes(from, edge),
    };
    into.connect(from.getEdgeSource(edge), from.getEdgeTarget(edge), options);
  }
  return into;
}
