import type { VertexKey } from '../graph';
import { keyOf } from '../identity';
import type { SetView } from './set-view';
import { type Cursor, cursorOver, type SetSource, SourcedSet, sourceOf } from './sourced-set';

class Snapshot<T> implements SetSource<T> {
  declare readonly toKey: VertexKey<T> | undefined;
  readonly #elements: readonly T[];
  /** Built on the first `has`, since most snapshots are only counted or iterated. */
  #keys: Set<unknown> | undefined;

  constructor(elements: readonly T[], key: VertexKey<T> | undefined) {
    this.#elements = elements;
    this.toKey = key;
  }

  size(): number {
    return this.#elements.length;
  }

  has(element: T): boolean {
    this.#keys ??= new Set(this.#elements.map((each) => keyOf(this.toKey, each)));
    return this.#keys.has(keyOf(this.toKey, element));
  }

  newCursor(): Cursor<T> {
    return cursorOver(this.#elements);
  }
}

/** A set that never changes, over an array of distinct elements that it takes over. */
export function snapshotOf<T>(elements: readonly T[], key?: VertexKey<T>): SetView<T> {
  return new SourcedSet(new Snapshot(elements, key));
}

/** Whether the value is a set made by `snapshotOf`. */
export function isSnapshot(value: unknown): boolean {
  return value instanceof SourcedSet && sourceOf(value) instanceof Snapshot;
}
