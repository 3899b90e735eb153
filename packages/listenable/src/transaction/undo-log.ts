import type { Graph } from '@livegraph/core';
import {
  discard,
  type GraphStore,
  type Place,
  placeOfEdge,
  placeOfVertex,
  type Revival,
  reset,
  restore,
  reviving,
} from '@livegraph/core/internal';
import type { Change } from '../changes/change';
import { isAboutVertex, kindOf } from '../changes/kinds';
import { emptyList } from '../delivery/empty-list';

/** The changes of the open transaction, and what it takes to put the graph back exactly as it was. */
export class UndoLog<V, E> {
  readonly changes: Change<V, E>[] = [];
  /** For each change on livegraph's own storage: where its element was added, or its `Place` before any other. */
  readonly places: (Revival | undefined)[] = [];
  readonly #graph: Graph<V, E>;
  readonly #store: GraphStore<V, E> | undefined;

  constructor(graph: Graph<V, E>, store: GraphStore<V, E> | undefined) {
    this.#graph = graph;
    this.#store = store;
  }

  get length(): number {
    return this.changes.length;
  }

  push(change: Change<V, E>, place: Revival | undefined): void {
    this.changes.push(change);
    this.places.push(place);
  }

  pop(): void {
    this.changes.pop();
    this.places.pop();
  }

  clear(): void {
    emptyList(this.changes);
    emptyList(this.places);
  }

  /**
   * Applies the inverse of the last change. It is lenient, because unheard changes may have come
   * between. Returns the place of the element if it was removed.
   */
  revertLast(inverse: Change<V, E>): Place<V, E> | undefined {
    try {
      return this.#revert(inverse, false);
    } catch {
      // User code such as vertexKey threw. A rollback is worth a second try, and a lasting fault throws again.
      return this.#revert(inverse, true);
    }
  }

  /** Goes through the backing graph's mutators, so that a wrapper's own state follows, and then makes sure. */
  #revert(inverse: Change<V, E>, isSecondTry: boolean): Place<V, E> | undefined {
    const store = this.#store;
    const kind = kindOf(inverse);
    const apply = (): void => void kind.apply(this.#graph, inverse);
    const logged = this.places.at(-1);
    if (!store || !logged) {
      apply();
      return undefined;
    }
    const isRemoval = kind.effect === 'removes';
    const place = isRemoval ? placeOf(store, inverse, logged) : (logged as Place<V, E>);
    try {
      reviving(store, logged, apply);
    } catch (error) {
      if (!isSecondTry) throw error;
    }
    // A wrapper that guards the graph has no say in a rollback.
    if (kind.effect === 'adds') restore(store, logged as Place<V, E>);
    if (!isRemoval) reset(store, logged as Place<V, E>);
    else if (place) discard(store, place);
    return isRemoval ? place : undefined;
  }
}

function placeOf<V, E>(
  store: GraphStore<V, E>,
  change: Change<V, E>,
  { element }: Revival,
): Place<V, E> | undefined {
  return isAboutVertex(change) ? placeOfVertex(store, element as V) : placeOfEdge(store, element as E);
}
