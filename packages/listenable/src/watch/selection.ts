import { detach } from './shallow';

/** A value selected from something that changes. It stays the same object for as long as it stays equal. */
export class Selection<T> {
  readonly #select: () => T;
  readonly #isEqual: (a: T, b: T) => boolean;
  #latest: { readonly value: T } | undefined;
  /** The latest value from outside any transaction, which a rollback makes right again. */
  #settled: { readonly value: T } | undefined;
  #stamp: unknown = Number.NaN;

  constructor(select: () => T, isEqual: (a: T, b: T) => boolean) {
    this.#select = select;
    this.#isEqual = isEqual;
  }

  /** The value for the state that `stamp` names. It is selected only if that differs from the last call's. */
  at(stamp: unknown, isSettled: boolean): T {
    if (!this.#latest || stamp !== this.#stamp) {
      const value = detach(this.#select());
      const [settled, latest] = [this.#settled, this.#latest];
      if (settled && this.#isEqual(settled.value, value)) this.#latest = settled;
      else if (!latest || latest === settled || !this.#isEqual(latest.value, value)) this.#latest = { value };
      this.#stamp = stamp;
    }
    if (isSettled) this.#settled = this.#latest;
    return this.#latest?.value as T;
  }
}
