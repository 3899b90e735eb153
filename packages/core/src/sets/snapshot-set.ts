import type { VertexKey } from '../graph';
import { keyOf } from '../identity';
import { AbstractSetView, type Cursor, cursorOver } from './set-view';

/** A set that never changes, over an array of distinct elements that it takes over. */
export class SnapshotSet<T> extends AbstractSetView<T> {
  readonly #elements: readonly T[];
  readonly #key: VertexKey<T> | undefined;
  /** Built on the first `has`, since most snapshots are only counted or iterated. */
  #keys: Set<unknown> | undefined;

  constructor(elements: readonly T[], key?: VertexKey<T>) {
    super();
    this.#elements = elements;
    this.#key = key;
  }

  get size(): number {
    return this.#elements.length;
  }

  has(element: T): boolean {
    this.#keys ??= new Set(this.#elements.map((each) => keyOf(this.#key, each)));
    return this.#keys.has(keyOf(this.#key, element));
  }

  protected cursor(): Cursor<T> {
    return cursorOver(this.#elements);
  }
}
