import type { VertexKey } from '../graph';
import { allEdges } from '../storage/cursors';
import type { GraphStore } from '../storage/graph-store';
import type { VertexTable } from '../storage/vertex-table';
import { CanonicalSetView, type Cursor } from './set-view';

/** All vertices of a graph. */
export class VertexSet<V> extends CanonicalSetView<V> {
  readonly #vertices: VertexTable<V>;

  constructor(vertices: VertexTable<V>) {
    super();
    this.#vertices = vertices;
  }

  get size(): number {
    return this.#vertices.slots.size;
  }

  override elementKey(): VertexKey<V> | undefined {
    return this.#vertices.key;
  }

  stored(vertex: V): V | undefined {
    const slot = this.#vertices.slotOf(vertex);
    return this.#vertices.objects[slot];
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
