import type { VertexKey } from '../graph';
import { allEdges } from '../storage/cursors';
import type { GraphStore } from '../storage/graph-store';
import { EdgeField } from '../storage/layout';
import type { VertexTable } from '../storage/vertex-table';
import { CanonicalSetView, type Cursor } from './set-view';

/** All vertices of a graph. */
export class VertexSet<V> extends CanonicalSetView<V> {
  readonly #vertices: VertexTable<V>;

  constructor(vertices: VertexTable<V>) {
    super();
    this.#vertices = vertices;
  }

  static isOver<V>(set: VertexSet<V>, vertices: VertexTable<V>): boolean {
    return set.#vertices === vertices;
  }

  get size(): number {
    return this.#vertices.slots.size;
  }

  override elementKey(): VertexKey<V> | undefined {
    return this.#vertices.key;
  }

  /** The slot that the latest removed vertex had. */
  get lastRemoved(): number {
    return this.#vertices.lastRemoved;
  }

  /** The vertex's slot, or 0. Slots let derived state index arrays without a map of its own. */
  slotOf(vertex: V): number {
    return this.#vertices.slotOf(vertex);
  }

  /** The slot of each vertex, in order. */
  slots(): number[] {
    return [...this.#vertices.slots.values()];
  }

  stored(vertex: V): V | undefined {
    return this.#vertices.objects[this.slotOf(vertex)];
  }

  protected cursor(): Cursor<V> {
    const vertices = this.#vertices;
    const slots = vertices.slots.values();
    return () => vertices.objects[slots.next().value ?? 0];
  }
}

/** All edges of a graph. */
export class EdgeSet<V, E> extends CanonicalSetView<E> {
  readonly #store: GraphStore<V, E>;

  constructor(store: GraphStore<V, E>) {
    super();
    this.#store = store;
  }

  get size(): number {
    return this.#store.edges.size;
  }

  /** The size if parallel edges counted as one. */
  get pairCount(): number {
    return this.#store.pairCount;
  }

  /** Each edge's source slot and target slot in turn, if `vertices` is the set that gives out those slots. */
  endsIn(vertices: VertexSet<V>): Int32Array | undefined {
    const { edges } = this.#store;
    if (!VertexSet.isOver(vertices, this.#store.vertices)) return undefined;
    const next = allEdges(edges);
    const ends = new Int32Array(2 * edges.size);
    for (let at = 0; at < ends.length; at += 2) {
      const slot = next();
      ends[at] = edges.field(slot, EdgeField.Source);
      ends[at + 1] = edges.field(slot, EdgeField.Target);
    }
    return ends;
  }

  stored(edge: E): E | undefined {
    const { edges } = this.#store;
    return edges.edgeAt(edges.slotOf(edge));
  }

  protected cursor(): Cursor<E> {
    const { edges } = this.#store;
    const next = allEdges(edges);
    return () => edges.edgeAt(next());
  }
}
