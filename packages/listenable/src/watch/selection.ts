import { detach } from './shallow';
import type { Watchable } from './watchable';

/** Tells whether two selected values count as one. */
export type IsEqual<T> = (a: T, b: T) => boolean;

/** A value selected from something that changes. It stays the same object for as long as it stays equal. */
export class Selection<T> {
  readonly isEqual: IsEqual<T>;
  readonly #watchable: Watchable;
  readonly #select: () => T;
  #latest: { readonly value: T } | undefined;
  /** The latest value from outside any transaction, which a rollback makes right again. */
  #settled: { readonly value: T } | undefined;
  #stamp: unknown = Number.NaN;

  constructor(watchable: Watchable, select: () => T, isEqual: IsEqual<T>) {
    this.#watchable = watchable;
    this.#select = select;
    this.isEqual = isEqual;
  }

  /** Runs the selector, and keeps nothing. */
  fresh(): T {
    return detach(this.#select());
  }

  /** The value now. It is selected only if the source may have changed since the last call. */
  readonly get = (): T => {
    const stamp = this.#watchable.stamp();
    if (!this.#latest || stamp !== this.#stamp) {
      const value = this.fresh();
      const [settled, latest] = [this.#settled, this.#latest];
      if (settled && this.isEqual(settled.value, value)) this.#latest = settled;
      else if (!latest || latest === settled || !this.isEqual(latest.value, value)) this.#latest = { value };
      this.#stamp = stamp;
    }
    if (this.#watchable.dispatcher.depth === 0) this.#settled = this.#latest;
    return this.#latest?.value as T;
  };

  /** Keeps this value, which is right for now, for as long as later ones are equal to it. */
  adopt(value: T): void {
    this.#latest = this.#settled = { value };
    this.#stamp = this.#watchable.stamp();
  }
}
