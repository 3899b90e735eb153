import type { Graph } from '@livegraph/core';
import {
  type GraphStore,
  type Order,
  type Pin,
  placeOfEdge,
  placeOfVertex,
  type Revival,
  reviving,
} from '@livegraph/core/internal';
import type { Change } from '../changes/change';
import { invertChange, isAboutVertex, kindOf } from '../changes/kinds';

/** A change that a history may take back. */
export interface Entry<V, E> {
  /** The history's own copy. */
  change: Change<V, E>;
  /**
   * On livegraph's own storage, the element's position. It keeps the gap open for a removed element, and tells
   * the element from one that was added again since.
   */
  readonly pin: Pin | undefined;
  /** The key that a removed vertex had. */
  readonly key: unknown;
}

/** Makes entries, takes them back, and lets go of them. */
export class Entries<V, E> {
  readonly #graph: Graph<V, E>;
  readonly #store: GraphStore<V, E> | undefined;

  constructor(graph: Graph<V, E>, store: GraphStore<V, E> | undefined) {
    this.#graph = graph;
    this.#store = store;
  }

  /** The entry for a change of the open transaction. It must be released. */
  hold(change: Change<V, E>, place: Revival | undefined): Entry<V, E> {
    return {
      change: { ...change },
      pin: place && this.#orderOf(change)?.pin(place.position),
      key: place?.key,
    };
  }

  release(entries: Iterable<Entry<V, E>>): void {
    for (const { change, pin } of entries) if (pin) this.#orderOf(change)?.unpin(pin);
  }

  /** Takes back the entries, last first, as far as each is still the history's own work. */
  takeBack(entries: readonly Entry<V, E>[]): void {
    const graph = this.#graph;
    for (let index = entries.length - 1; index >= 0; index--) {
      const { change, pin, key } = entries[index];
      const inverse = invertChange(change);
      const kind = kindOf(inverse);
      if (kind.misfit(graph, inverse) || (kind.effect !== 'adds' && !this.#isInPlace(inverse, pin))) continue;
      const own = kind.uncontested ? kind.uncontested(graph, inverse) : inverse;
      const element = isAboutVertex(inverse) ? inverse.vertex : inverse.edge;
      if (own)
        reviving(this.#store, pin && { element, position: pin.position, key }, () => kind.apply(graph, own));
    }
  }

  #isInPlace(change: Change<V, E>, pin: Pin | undefined): boolean {
    const store = this.#store;
    if (!store || !pin) return true;
    const place = isAboutVertex(change)
      ? placeOfVertex(store, change.vertex)
      : placeOfEdge(store, change.edge);
    return place?.position === pin.position;
  }

  #orderOf(change: Change<V, E>): Order<unknown> | undefined {
    return isAboutVertex(change) ? this.#store?.vertexTable.order : this.#store?.edgeTable;
  }
}
