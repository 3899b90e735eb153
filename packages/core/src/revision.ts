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
    this.renew();
  }

  /** Whether the graph has changed since. */
  get isOver(): boolean {
    return this.#store?.revision !== this.#ofStore || this.#changesAboveStore !== this.#ofWrappers;
  }

  /** Makes it the graph's present state. */
  renew(): void {
    this.#ofStore = this.#store?.revision;
    this.#ofWrappers = this.#changesAboveStore;
  }

  /** A wrapper may have changes of its own, as a value graph has in its values. */
  get #changesAboveStore(): number {
    return this.#graph.version - (this.#store?.version ?? 0);
  }
}
