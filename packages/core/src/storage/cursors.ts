/*
 * Cursors over positions that behave like a native Set's iterator while the graph changes: they skip what
 * was removed and reach what was added. They rely on the invariants in layout.ts.
 */
import type { EdgeTable } from './edge-table';
import type { GraphStore } from './graph-store';
import { EdgeField, Link, List, Side, VertexField } from './layout';
import type { Epoch, Order } from './order';

/** Gives the next position, which for an edge is its slot, on each call. It ends with 0, and must not be called after that. */
export type SlotCursor = () => number;

/** A vertex, whose slot may change while a cursor runs. */
export interface AtSlot {
  readonly slot: number;
}

/** Gives the first position of a sequence that is above `passed`, or 0. */
type Seek = (passed: number) => number;

/** Runs through a sequence from after the position `start`, as numbered during `startEpoch`. */
function cursor(order: Order<unknown>, seek: Seek, start = 0, startEpoch = order.epoch): SlotCursor {
  let passed = start;
  let epoch = startEpoch;
  return () => {
    for (; epoch.following; epoch = epoch.following) passed = epoch.newPositions?.[passed] ?? 0;
    passed = seek(passed);
    return passed;
  };
}

/** Seeks in a linked list. It keeps its place, and goes back to the head only after a compaction. */
function inList(edgeTable: EdgeTable<unknown>, links: number, head: () => number): Seek {
  let epoch = edgeTable.epoch;
  let place = 0;
  return (passed) => {
    if (epoch.following) place = 0;
    epoch = edgeTable.epoch;
    place = edgeTable.liveAtOrBefore(place, links);
    for (;;) {
      const next = place ? edgeTable.field(place, links + Link.Next) : head();
      if (!next || next > passed) return next;
      place = next;
    }
  };
}

/** All vertices or all edges, in insertion order. */
export function allPositions(order: Order<unknown>): SlotCursor {
  return cursor(order, (passed) => order.after(passed));
}

/** The edges on one or both sides of a vertex, in insertion order, after `passed` as numbered during `epoch`. */
export function incidentEdges<V, E>(
  { edgeTable, vertexTable }: GraphStore<V, E>,
  vertex: AtSlot,
  side: Side,
  passed?: number,
  epoch?: Epoch,
): SlotCursor {
  const outgoing = inList(edgeTable, EdgeField.OutLinks, () =>
    vertexTable.field(vertex.slot, VertexField.OutList + List.Head),
  );
  const incoming = inList(edgeTable, EdgeField.InLinks, () =>
    vertexTable.field(vertex.slot, VertexField.InList + List.Head),
  );
  const seek: Seek = (after) => {
    const nextOut = side & Side.Out && outgoing(after);
    const nextIn = side & Side.In && incoming(after);
    return nextOut && nextIn ? Math.min(nextOut, nextIn) : nextOut || nextIn;
  };
  return cursor(edgeTable, seek, passed, epoch);
}

/** The edges from one vertex to another, in insertion order. */
export function parallelEdges<V, E>(store: GraphStore<V, E>, source: AtSlot, target: AtSlot): SlotCursor {
  const head = (): number => store.firstEdge(source.slot, target.slot);
  // A simple graph has no links for this list, which never holds more than its head.
  const seek: Seek = store.isMultigraph
    ? inList(store.edgeTable, EdgeField.ParallelLinks, head)
    : (passed) => (head() > passed ? head() : 0);
  return cursor(store.edgeTable, seek);
}
