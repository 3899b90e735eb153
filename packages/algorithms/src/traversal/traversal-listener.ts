/** A traversal reached or finished a vertex. */
export interface VertexTraversalEvent<V> {
  readonly vertex: V;
}

/** A traversal looked along an edge. */
export interface EdgeTraversalEvent<E> {
  readonly edge: E;
}

/** Follows a traversal. All methods are optional. */
export interface TraversalListener<V, E> {
  /** The traversal begins at a start, or at a vertex that no earlier one reached. */
  connectedComponentStarted?(): void;
  /** All that it reached from there has been returned. */
  connectedComponentFinished?(): void;
  /** The vertex is about to be returned. */
  vertexTraversed?(event: VertexTraversalEvent<V>): void;
  /** The vertex's edges have been followed; in a depth-first traversal, all the way down. */
  vertexFinished?(event: VertexTraversalEvent<V>): void;
  /** Sent for each outgoing edge of a returned vertex, whether or not it leads somewhere new. */
  edgeTraversed?(event: EdgeTraversalEvent<E>): void;
}

/** The listeners of one traversal. An event is made only if someone listens. */
export class TraversalListeners<V, E> {
  readonly #listeners = new Set<TraversalListener<V, E>>();
  readonly #shared: { vertexEvent: object; edgeEvent: object } | undefined;

  constructor(reuseEvents: boolean) {
    this.#shared = reuseEvents ? { vertexEvent: {}, edgeEvent: {} } : undefined;
  }

  get isEmpty(): boolean {
    return this.#listeners.size === 0;
  }

  add(listener: TraversalListener<V, E>): void {
    this.#listeners.add(listener);
  }

  remove(listener: TraversalListener<V, E>): void {
    this.#listeners.delete(listener);
  }

  component(type: 'connectedComponentStarted' | 'connectedComponentFinished'): void {
    for (const listener of this.#listeners) listener[type]?.();
  }

  vertex(type: 'vertexTraversed' | 'vertexFinished', vertex: V): void {
    if (this.isEmpty) return;
    const event = (this.#shared?.vertexEvent ?? {}) as { vertex: V };
    event.vertex = vertex;
    for (const listener of this.#listeners) listener[type]?.(event);
  }

  edge(edge: E): void {
    const event = (this.#shared?.edgeEvent ?? {}) as { edge: E };
    event.edge = edge;
    for (const listener of this.#listeners) listener.edgeTraversed?.(event);
  }
}
