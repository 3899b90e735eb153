import type { ReadonlyGraph } from '@livegraph/core';
import { allEdges, EdgeField, keyOf, storeBehind, VertexTable } from '@livegraph/core/internal';

/** A graph in small positive integers. A vertex's number is reused after the vertex is removed. */
export type Numbering<V> = [
  vertices: VertexTable<V>,
  /** Whether that is the graph's own table. Any other has to be told of each change. */
  isShared: boolean,
  /** The numbers of each edge's two ends in turn. */
  ends: Int32Array,
];

/** livegraph's own storage has numbered its vertices already, which saves a second map and all its look-ups. */
export function numberGraph<V, E>(graph: ReadonlyGraph<V, E>): Numbering<V> {
  const store = storeBehind<V, E>(graph.vertexSet());
  if (store && store === storeBehind<V, E>(graph.edgeSet())) {
    const { edgeTable } = store;
    const next = allEdges(edgeTable);
    const ends = new Int32Array(2 * edgeTable.size);
    for (let at = 0; at < ends.length; at += 2) {
      const slot = next();
      ends[at] = edgeTable.field(slot, EdgeField.Source);
      ends[at + 1] = edgeTable.field(slot, EdgeField.Target);
    }
    return [store.vertexTable, true, ends];
  }
  const vertices = new VertexTable(graph.getVertexKey());
  for (const vertex of graph.vertexSet()) vertices.add(keyOf(vertices.toKey, vertex), vertex);
  const ends = [...graph.edgeSet()].flatMap((edge) => [graph.getEdgeSource(edge), graph.getEdgeTarget(edge)]);
  return [vertices, false, new Int32Array(ends.map((vertex) => vertices.slotOf(vertex)))];
}
