/*
 * Cursors over edge slots that behave like a native Set's iterator while the graph changes: they skip what
 * was removed and reach what was added. They rely on the invariants in layout.ts.
 */
import type { EdgeTable, Epoch } from './edge-table';
import type { GraphStore } from './graph-store';
import { EdgeField, Link, List, Side, VertexField } from './layout';

/** Gives the next edge slot on each call. It ends with 0, and must not be called after that. */
export type SlotCursor = () => number;

/** Gives the first slot of a sequence that is above `passed`, or 0. */
type Seek = (passed: number) => number;

/** Runs through a sequence from after the slot `start`, as numbered during `startEpoch`. */
function cursor(
  edgeTable: EdgeTable<unknown>,
  seek: Seek,
  start = 0,
  startEpoch = edgeTable.epoch,
): SlotCursor {
  let passed = start;
  let epoch = startEpoch;
  return () => {
    for (; epoch.following; epoch = epoch.following) passed = epoch.newSlots?.[passed] ?? 0;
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
    while (place && !edgeTable.field(place, EdgeField.Source)) {
      place = edgeTable.field(place, links + Link.Previous);
    }
    for (;;) {
      const next = place ? edgeTable.field(place, links + Link.Next) : head();
      if (!next || next > passed) return next;
      place = next;
    }
  };
}

/** All edges, in insertion order. */
export function allEdges(edgeTable: EdgeTable<unknown>): SlotCursor {
  const seek: Seek = (passed) => {
    for (let slot = passed + 1; slot < edgeTable.objects.length; slot++) {
      if (edgeTable.objects[slot] !== undefined) return slot;
    }
    return 0;
  };
  return cursor(edgeTable, seek);
}

/** The edges on one or both sides of a vertex, in insertion order, after `passed` as numbered during `epoch`. */
export function incidentEdges<V, E>(
  { edgeTable, vertexTable }: GraphStore<V, E>,
  vertex: number,
  side: Side,
  passed?: number,
  epoch?: Epoch,
): SlotCursor {
  const outgoing = inList(edgeTable, EdgeField.OutLinks, () =>
    vertexTable.field(vertex, VertexField.OutList + List.Head),
  );
  const incoming = inList(edgeTable, EdgeField.InLinks, () =>
    vertexTable.field(vertex, VertexField.InList + List.Head),
  );
  const seek: Seek = (after) => {
    const nextOut = side & Side.Out && outgoing(after);
    const nextIn = side & Side.In && incoming(after);
    return nextOut && nextIn ? Math.min(nextOut, nextIn) : nextOut || nextIn;
  };
  return cursor(edgeTable, seek, passed, epoch);
}

/** The edges from one vertex to another, in insertion order. */
export function parallelEdges<V, E>(store: GraphStore<V, E>, source: number, target: number): SlotCursor {
  const head = (): number => store.firstEdge(source, target);
  // A simple graph has no links for this list, which never holds more than its head.
  const seek: Seek = store.isMultigraph
    ? inList(store.edgeTable, EdgeField.ParallelLinks, head)
    : (passed) => (head() > passed ? head() : 0);
  return cursor(store.edgeTable, seek);
}
