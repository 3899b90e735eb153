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
