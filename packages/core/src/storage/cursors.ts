/*
 * Cursors over edge slots that behave like a native Set's iterator while the graph changes: they skip what
 * was removed and reach what was added. They rely on the invariants in layout.ts, and give 0 at the end.
 */
import type { EdgeTable, Epoch } from './edge-table';
import type { GraphStore } from './graph-store';
import { EdgeField, Link, List, Side, VertexField } from './layout';

/** Gives the next edge slot on each call. */
export type SlotCursor = () => number;

/** Where `slot`, as numbered during `epoch`, stands today. */
function renumbered(slot: number, epoch: Epoch): number {
  let current = slot;
  for (let past = epoch; past.next; past = past.next) current = past.newSlots?.[current] ?? 0;
  return current;
}

/** All edges, in insertion order. */
export function allEdges(edges: EdgeTable<unknown>): SlotCursor {
  let epoch = edges.epoch;
  let passed = 0;
  return () => {
    if (epoch !== edges.epoch) {
      passed = renumbered(passed, epoch);
      epoch = edges.epoch;
    }
    while (passed + 1 < edges.end) if (edges.objects[++passed] !== undefined) return passed;
    return 0;
  };
}

/** A position in one linked list of edges. */
export class ListCursor {
  /** The last slot that was handed out. */
  passed: number;
  readonly #edges: EdgeTable<unknown>;
  readonly #links: number;
  #epoch: Epoch;

  constructor(edges: EdgeTable<unknown>, links: number, passed: number, epoch: Epoch) {
    this.passed = passed;
    this.#edges = edges;
    this.#links = links;
    this.#epoch = epoch;
  }

  /** The first edge after `passed` in the list that now starts at `head`. */
  peek(head: number): number {
    const edges = this.#edges;
    const next = this.#links + Link.Next;
    if (this.#epoch !== edges.epoch) {
      const limit = renumbered(this.passed, this.#epoch);
      this.#epoch = edges.epoch;
      this.passed = 0;
      for (let slot = head; slot !== 0 && slot <= limit; slot = edges.field(slot, next)) this.passed = slot;
    }
    while (this.passed !== 0 && edges.field(this.passed, EdgeField.Source) === 0) {
      this.passed = edges.field(this.passed, this.#links + Link.Previous);
    }
    return this.passed === 0 ? head : edges.field(this.passed, next);
  }

  /** Like `peek`, for a list that has no links because it never holds more than `only`. */
  peekOnly(only: number): number {
    this.passed = renumbered(this.passed, this.#epoch);
    this.#epoch = this.#edges.epoch;
    return only > this.passed ? only : 0;
  }
}

/**
 * The edges on one or both sides of a vertex, in insertion order. It ends if the vertex is removed.
 * On one side it can go on after the slot `passed`, as numbered during `epoch`.
 */
export function incidentEdges<V, E>(
  store: GraphStore<V, E>,
  vertex: number,
  side: Side,
  passed = 0,
  epoch = store.edges.epoch,
): SlotCursor {
  const stamp = store.vertices.stampOf(vertex);
  const outgoing =
    side & Side.Out ? new ListCursor(store.edges, EdgeField.OutLinks, passed, epoch) : undefined;
  const incoming = side & Side.In ? new ListCursor(store.edges, EdgeField.InLinks, passed, epoch) : undefined;
  return () => {
    if (store.vertices.stampOf(vertex) !== stamp) return 0;
    const nextOut = outgoing ? outgoing.peek(store.vertexField(vertex, VertexField.OutList + List.Head)) : 0;
    const nextIn = incoming ? incoming.peek(store.vertexField(vertex, VertexField.InList + List.Head)) : 0;
    const slot = nextOut !== 0 && (nextIn === 0 || nextOut < nextIn) ? nextOut : nextIn;
    // A self-loop is in both lists, and both move past it.
    if (outgoing && nextOut === slot) outgoing.passed = slot;
    if (incoming && nextIn === slot) incoming.passed = slot;
    return slot;
  };
}
