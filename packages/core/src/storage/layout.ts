/*
 * The records that a graph is stored in. Vertices and edges are numbered by slots from 1, and 0 means none.
 *
 * Every edge is in three doubly linked lists: the edges out of its source, the edges into its target and,
 * in a multigraph, the edges with the same ends. An undirected graph is stored like a directed one.
 *
 * Invariants:
 * - Edge slots are positions in the order of edges (order.ts), and each list is sorted by slot.
 * - A removed edge keeps its `Previous` links for as long as it keeps its slot. A loop finds its way back by them,
 *   and so does the edge itself when it is revived.
 * - Of the edges between two vertices, only the earliest has a `FirstOf` bit for them.
 */

/** The fields of a list's header, which is part of a vertex record or of an entry in the pair table. */
export const enum List {
  Head = 0,
  Tail = 1,
  Length = 2,
  Fields = 3,
}

/** The fields of a vertex record. */
export const enum VertexField {
  /** Differs for each vertex that ever had the slot; 0 while it is free. */
  Stamp = 0,
  OutList = 1,
  InList = 4,
  /** Plus a `Side`, it gives one of the next three, which count distinct vertices. */
  AdjacentCounts = 6,
  Successors = 7,
  Predecessors = 8,
  Neighbors = 9,
  /** Where the vertex stands in the order of vertices. */
  Position = 10,
  Stride = 11,
}

/** The fields of an edge record. */
export const enum EdgeField {
  /** 0 once the edge is removed. */
  Source = 0,
  Target = 1,
  /** A `FirstOf` mask. */
  FirstOf = 2,
  OutLinks = 3,
  InLinks = 5,
  /** Only multigraphs have this field. */
  ParallelLinks = 7,
  Stride = 9,
}

/** The fields of an edge's links in one list. */
export const enum Link {
  Next = 0,
  Previous = 1,
  Fields = 2,
}

/** Which of a vertex's lists to read; a bit mask. */
export const enum Side {
  Out = 1,
  In = 2,
  Both = 3,
}

/** Whether an edge, when added, was the only one of its kind; a bit mask. */
export const enum FirstOf {
  /** No edge led from its source to its target. */
  Pair = 1,
  /** No edge joined its ends in either direction. */
  Neighbors = 2,
}

/** Whether an edge comes or goes, as what that adds to a count. */
export const enum Step {
  Add = 1,
  Remove = -1,
}
