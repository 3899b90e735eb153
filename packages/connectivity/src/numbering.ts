import type { ReadonlyGraph } from '@livegraph/core';
import { EdgeSet, keyOf, VertexSet, VertexTable } from '@livegraph/core/internal';

/** Gives each vertex of a graph a small positive integer, which is reused after the vertex is removed. */
export interface Numbering<V> {
  /** The vertex's number, or 0. */
  slotOf(vertex: V): number;
  /** The number of a vertex that the graph has just gained. */
  added(vertex: V): number;
  /** The number of the vertex that the graph has just lost. */
  removed(vertex: V): number;
}

/** A numbering, the number of each vertex in order, and the numbers of each edge's two ends in turn. */
export function numberGraph<V, E>(graph: ReadonlyGraph<V, E>): [Numbering<V>, number[], Int32Array] {
  const vertices = graph.vertexSet();
  const edges = graph.edgeSet();
  // livegraph's own storage has numbered the vertices already, which saves a second map and all its look-ups.
  const storedEnds = vertices instanceof VertexSet && edges instanceof EdgeSet && edges.endsIn(vertices);
  if (storedEnds) {
    const slotOf = (vertex: V): number => vertices.slotOf(vertex);
    return [{ slotOf, added: slotOf, removed: () => vertices.lastRemoved }, vertices.slots(), storedEnds];
  }
  const table = new VertexTable(graph.getVertexKey());
  const numbering: Numbering<V> = {
    slotOf: (vertex) => table.slotOf(vertex),
    added: (vertex) => table.add(keyOf(table.key, vertex), vertex),
    removed(vertex) {
      table.remove(keyOf(table.key, vertex), table.slotOf(vertex));
      return table.lastRemoved;
    },
  };
  const numbers = [...vertices].map(numbering.added);
  const ends = [...edges].flatMap((edge) => [graph.getEdgeSource(edge), graph.getEdgeTarget(edge)]);
  return [numbering, numbers, Int32Array.from(ends, numbering.slotOf)];
}
