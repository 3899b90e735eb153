import { describe, preview } from '../describe';
import { Printable } from '../printable';

/** A set that can be read but not written. Use `new Set(view)` for a copy of your own. */
export interface SetView<T> extends Iterable<T> {
  /** The number of elements. */
  readonly size: number;
  /** Whether the element is in the set. */
  has(element: T): boolean;
  /** The same as `values`. */
  keys(): IterableIterator<T>;
  /** The elements, in order. */
  values(): IterableIterator<T>;
  /** Calls `callback` for each element, as a native `Set` does. */
  forEach(callback: (value: T, key: T, set: SetView<T>) => void, thisArg?: unknown): void;
  [Symbol.iterator](): IterableIterator<T>;
}

/** Returns the next element on each call, and `undefined`, which is never an element, at the end. */
export type Cursor<T> = () => T | undefined;

/** A cursor over any iterable. */
export function cursorOver<T>(elements: Iterable<T>): Cursor<T> {
  const iterator = elements[Symbol.iterator]();
  return () => iterator.next().value;
}

class CursorIterator<T> implements IterableIterator<T> {
  #cursor: Cursor<T> | undefined;

  constructor(cursor: Cursor<T>) {
    this.#cursor = cursor;
  }

  next(): IteratorResult<T> {
    const value = this.#cursor?.();
    const done = value === undefined;
    // Like a native iterator, it stays finished even if the set grows later.
    if (done) this.#cursor = undefined;
    return { value, done } as IteratorResult<T>;
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this;
  }
}

/** Derives a whole {@link SetView} from its size, membership test and cursor. */
export abstract class AbstractSetView<T> extends Printable implements SetView<T> {
  abstract get size(): number;
  abstract has(element: T): boolean;
  protected abstract cursor(): Cursor<T>;

  /** The key by which `has` compares elements, if there is one. */
  elementKey(): ((element: T) => string | number | bigint | boolean | symbol) | undefined {
    return undefined;
  }

  keys(): IterableIterator<T> {
    return this.values();
  }

  values(): IterableIterator<T> {
    return new CursorIterator(this.cursor());
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.values();
  }

  forEach(callback: (value: T, key: T, set: SetView<T>) => void, thisArg?: unknown): void {
    const next = this.cursor();
    for (let value = next(); value !== undefined; value = next()) callback.call(thisArg, value, value, this);
  }

  toJSON(): T[] {
    return [...this];
  }

  override toString(): string {
    return this.summarize();
  }

  protected summarize(): string {
    try {
      return `SetView(${this.size}) {${preview(this, this.size, describe)}}`;
    } catch {
      return 'SetView(stale)';
    }
  }
}

/** A set whose elements can be named by equal stand-ins, such as vertices with the same key. */
export abstract class CanonicalSetView<T> extends AbstractSetView<T> {
  /** The instance in the set that `element` names. */
  abstract stored(element: T): T | undefined;

  has(element: T): boolean {
    return this.stored(element) !== undefined;
  }
}
