import type { ReadonlyGraph } from './graph';
import { storeUnder } from './layers';
import type { GraphStore } from './storage/graph-store';

/**
 * One state of a graph's vertices, edges and weights. On livegraph's own storage it outlasts a change that is
 * rolled back, and one of attributes.
 */
export class Revision<V, E> {
  readonly #graph: ReadonlyGraph<V, E>;
  readonly #store: GraphStore<V, E> | undefined;
  #ofStore: number | undefined;
  #ofWrappers = 0;

  constructor(graph: ReadonlyGraph<V, E>) {
    this.#graph = graph;
    this.#store = storeUnder(graph);
  }

  /** The graph's present state. */
  static of<V, E>(graph: ReadonlyGraph<V, E>): Revision<V, E> {
    const revision = new Revision(graph);
    revision.renew();
    return revision;
  }

  /** Whether the graph has changed since. */
  get isOver(): boolean {
    return this.#changesAboveStore !== this.#ofWrappers || this.#store?.revision !== this.#ofStore;
  }

  /** Makes it the graph's present state. */
  renew(): void {
    this.#ofWrappers = this.#changesAboveStore;
    this.#ofStore = this.#store?.revision;
  }

  /** A wrapper may have changes of its own, as a value graph has in its values. It is read first, which lets a view catch up. */
  get #changesAboveStore(): number {
    return this.#graph.version - (this.#store?.version ?? 0);
  }
}
