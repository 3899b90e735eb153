import { describe } from '../describe';
import { StaleViewError } from '../errors';
import type { VertexKey } from '../graph';
import { incidentEdges, ListCursor, type SlotCursor } from '../storage/cursors';
import type { GraphStore } from '../storage/graph-store';
import { EdgeField, FirstOf, Link, List, Side, VertexField } from '../storage/layout';
import { AbstractSetView, type Cursor, type SetView } from './set-view';

/** About how many edge records fit in a processor's own cache. */
const CACHED_EDGES = 32_768;

/** One lifetime of one vertex: it goes stale when the vertex is removed, even if its slot is reused. */
export class Anchor<V, E> {
  declare readonly store: GraphStore<V, E>;
  declare readonly slot: number;
  declare readonly stamp: number;
  declare readonly vertex: V;

  constructor(store: GraphStore<V, E>, slot: number, vertex: V) {
    this.store = store;
    this.slot = slot;
    this.stamp = store.vertices.stampOf(slot);
    this.vertex = vertex;
  }

  isStale(): boolean {
    return this.store.vertices.stampOf(this.slot) !== this.stamp;
  }

  checked(): this {
    if (!this.isStale()) return this;
    throw new StaleViewError(
      `This set belongs to the removed vertex ${describe(this.vertex)}. Copy it before the removal, or get a new one.`,
    );
  }
}

/** The edges on one or both sides of a vertex. */
export class IncidentEdgeSet<V, E> extends AbstractSetView<E> {
  readonly #anchor: Anchor<V, E>;
  readonly #side: Side;

  constructor(anchor: Anchor<V, E>, side: Side) {
    super();
    this.#anchor = anchor;
    this.#side = side;
  }

  get size(): number {
    const { store, slot } = this.#anchor.checked();
    return store.degree(slot, this.#side) - (this.#side === Side.Both ? store.countEdges(slot, slot) : 0);
  }

  has(edge: E): boolean {
    const { store, slot } = this.#anchor.checked();
    const found = store.edges.slotOf(edge);
    if (found === 0) return false;
    return (
      (this.#side !== Side.In && store.edges.field(found, EdgeField.Source) === slot) ||
      (this.#side !== Side.Out && store.edges.field(found, EdgeField.Target) === slot)
    );
  }

  protected cursor(): Cursor<E> {
    const { store, slot } = this.#anchor.checked();
    const next = incidentEdges(store, slot, this.#side);
    return () => store.edges.edgeAt(next());
  }
}

/** The vertices at the other ends of a vertex's edges, in the order of the earliest edge to each. */
export class AdjacentVertexSet<V, E> extends AbstractSetView<V> {
  readonly #anchor: Anchor<V, E>;
  readonly #side: Side;

  constructor(anchor: Anchor<V, E>, side: Side) {
    super();
    this.#anchor = anchor;
    this.#side = side;
  }

  get size(): number {
    const { store, slot } = this.#anchor.checked();
    if (this.#side === Side.Both) return store.vertexField(slot, VertexField.Neighbors);
    return store.vertexField(
      slot,
      this.#side === Side.Out ? VertexField.Successors : VertexField.Predecessors,
    );
  }

  override elementKey(): VertexKey<V> | undefined {
    return this.#anchor.store.vertices.key;
  }

  has(vertex: V): boolean {
    const { store, slot } = this.#anchor.checked();
    const other = store.vertices.slotOf(vertex);
    return (
      (this.#side !== Side.In && store.firstEdge(slot, other) !== 0) ||
      (this.#side !== Side.Out && store.firstEdge(other, slot) !== 0)
    );
  }

  override forEach(callback: (value: V, key: V, set: SetView<V>) => void, thisArg?: unknown): void {
    const { store, slot } = this.#anchor.checked();
    if (this.#side === Side.Both || store.isMultigraph) {
      super.forEach(callback, thisArg);
      return;
    }
    // The usual case, a plain walk down one list. A cursor takes over if the callback changes the graph.
    const { edges, vertices, version } = store;
    const { records, stride, epoch } = edges;
    const isOut = this.#side === Side.Out;
    const end = isOut ? EdgeField.Target : EdgeField.Source;
    const links = isOut ? EdgeField.OutLinks : EdgeField.InLinks;
    const list = isOut ? VertexField.OutList : VertexField.InList;
    let edge = store.vertexField(slot, list + List.Head);
    let back = edges.size > CACHED_EDGES ? store.vertexField(slot, list + List.Tail) : 0;
    for (; edge !== 0; edge = records[edge * stride + links + Link.Next]) {
      // In a large graph each step waits for memory.
      // Walking in from the tail meanwhile has the second half cached in time.
      if (back > edge) back = records[back * stride + links + Link.Previous];
      const vertex = vertices.objects[records[edge * stride + end]] as V;
      callback.call(thisArg, vertex, vertex, this);
      if (store.version !== version) break;
    }
    if (edge === 0 || this.#anchor.isStale()) return;
    const rest = this.#cursorOver(incidentEdges(store, slot, this.#side, edge, epoch));
    for (let vertex = rest(); vertex !== undefined; vertex = rest())
      callback.call(thisArg, vertex, vertex, this);
  }

  protected cursor(): Cursor<V> {
    const { store, slot } = this.#anchor.checked();
    return this.#cursorOver(incidentEdges(store, slot, this.#side));
  }

  #cursorOver(next: SlotCursor): Cursor<V> {
    const { store, slot } = this.#anchor;
    const { edges, vertices } = store;
    const first = this.#side === Side.Both ? FirstOf.Neighbors : FirstOf.Pair;
    const mayRepeat = store.isMultigraph || (store.directed && this.#side === Side.Both);
    const seen = mayRepeat ? new Set<number>() : undefined;
    return () => {
      for (let edge = next(); edge !== 0; edge = next()) {
        const source = edges.field(edge, EdgeField.Source);
        const other = source === slot ? edges.field(edge, EdgeField.Target) : source;
        // A first edge to a vertex already seen means that it left the set and came back, so it is due again.
        if (seen && !(edges.firstOf[edge] & first) && seen.has(other)) continue;
        seen?.add(other);
        return vertices.objects[other];
      }
      return undefined;
    };
  }
}

/** The edges from one vertex to another. */
export class ParallelEdgeSet<V, E> extends AbstractSetView<E> {
  readonly #source: Anchor<V, E>;
  readonly #target: Anchor<V, E>;

  constructor(source: Anchor<V, E>, target: Anchor<V, E>) {
    super();
    this.#source = source;
    this.#target = target;
  }

  get size(): number {
    return this.#source.store.countEdges(this.#source.checked().slot, this.#target.checked().slot);
  }

  has(edge: E): boolean {
    const { store, slot } = this.#source.checked();
    const first = store.firstEdge(slot, this.#target.checked().slot);
    const { edges } = store;
    const found = edges.slotOf(edge);
    if (found === 0) return false;
    return (
      first === store.firstEdge(edges.field(found, EdgeField.Source), edges.field(found, EdgeField.Target))
    );
  }

  protected cursor(): Cursor<E> {
    const source = this.#source.checked();
    const target = this.#target.checked();
    const { store } = source;
    const list = new ListCursor(store.edges, EdgeField.ParallelLinks, 0, store.edges.epoch);
    return () => {
      if (source.isStale() || target.isStale()) return undefined;
      const head = store.firstEdge(source.slot, target.slot);
      list.passed = store.isMultigraph ? list.peek(head) : list.peekOnly(head);
      return store.edges.edgeAt(list.passed);
    };
  }
}
