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
import { type Change, copyChange } from '../changes/change';
import { elementOf, invertChange, isAboutVertex, kindOf } from '../changes/kinds';

/** A change that a history may take back. */
export interface Entry<V, E> {
  /** The history's own copy. */
  readonly change: Change<V, E>;
  /**
   * On livegraph's own storage, the element's position. It keeps the gap open for a removed element, and tells
   * the element from one that was added again since.
   */
  readonly pin: Pin | undefined;
  /** The key that a removed vertex had. */
  readonly key: unknown;
  /** Without a pin: set once the element is heard to be added again outside the history. */
  isReplaced: boolean;
}

/** Makes entries, takes them back, and lets go of them. */
export class Entries<V, E> {
  readonly graph: Graph<V, E>;
  readonly #store: GraphStore<V, E> | undefined;

  constructor(graph: Graph<V, E>, store: GraphStore<V, E> | undefined) {
    this.graph = graph;
    this.#store = store;
  }

  /** The entry for a change of the open transaction. It must be released. */
  hold(change: Change<V, E>, place: Revival | undefined): Entry<V, E> {
    const pin = place && this.orderOf(change)?.pin(place.position);
    return { change: copyChange(change), pin, key: place?.key, isReplaced: false };
  }

  release(entries: Iterable<Entry<V, E>>): void {
    for (const { change, pin } of entries) if (pin) this.orderOf(change)?.unpin(pin);
  }

  /** Takes back the entries, last first, as far as each is still the history's own work. */
  takeBack(entries: readonly Entry<V, E>[]): void {
    const { graph } = this;
    for (let index = entries.length - 1; index >= 0; index--) {
      const entry = entries[index];
      const inverse = invertChange(entry.change);
      const kind = kindOf(inverse);
      if (kind.misfit(graph, inverse) || (kind.effect !== 'adds' && !this.isInPlace(entry))) continue;
      const own = kind.effect === 'updates' ? kind.uncontested(graph, inverse) : inverse;
      const { pin, key } = entry;
      const revival = pin && {
        element: elementOf(inverse),
        position: pin.position,
        key,
        attributes: inverse.attributes,
      };
      if (own) reviving(this.#store, revival, () => kind.apply(graph, own));
    }
  }

  /** Whether the graph's element is the one that the entry is about, and not one that was added again since. */
  isInPlace({ change, pin, isReplaced }: Entry<V, E>): boolean {
    const store = this.#store;
    if (!store || !pin) return !isReplaced;
    const place = isAboutVertex(change)
      ? placeOfVertex(store, change.vertex)
      : placeOfEdge(store, change.edge);
    return place?.position === pin.position;
  }

  orderOf(change: Change<V, E>): Order<unknown> | undefined {
    return isAboutVertex(change) ? this.#store?.vertexTable.order : this.#store?.edgeTable;
  }
}

/** Marks the entries about elements that these changes from outside add. It stands in for pins, where there are none. */
export function markReplaced<V, E>(
  graph: Graph<V, E>,
  outside: readonly Change<V, E>[],
  entries: Iterable<Entry<V, E>>,
): void {
  const toKey = graph.getVertexKey();
  const identify = (change: Change<V, E>): unknown =>
    toKey && isAboutVertex(change) ? toKey(change.vertex) : elementOf(change);
  const added = { vertex: new Set(), edge: new Set() };
  for (const change of outside)
    if (kindOf(change).effect === 'adds') added[kindOf(change).about].add(identify(change));
  if (added.vertex.size + added.edge.size === 0) return;
  for (const entry of entries)
    entry.isReplaced ||= added[kindOf(entry.change).about].has(identify(entry.change));
}
