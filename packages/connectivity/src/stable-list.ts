/** Whether both have the same items in the same order. */
export function isSameList<T>(a: readonly T[] | undefined, b: readonly T[]): a is readonly T[] {
  return a?.length === b.length && b.every((item, index) => Object.is(item, a[index]));
}

/** Hands out a frozen list that stays the same object for as long as its items do, also across a rollback. */
export class StableList<T> {
  latest: readonly T[] | undefined;
  /** The latest from outside any transaction. */
  #settled: readonly T[] | undefined;

  /** Makes these the items, and takes over the array. */
  update(items: T[]): readonly T[] {
    this.latest =
      [this.#settled, this.latest].find((each) => isSameList(each, items)) ?? Object.freeze(items);
    return this.latest;
  }

  /** No rollback can lead back to a list before the latest. */
  settle(): void {
    this.#settled = this.latest;
  }
}
