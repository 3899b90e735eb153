const MAX_KEPT = 64;

/** A list that keeps its storage when emptied. An array gives it up, and allocates again for each lone change. */
export class ReusableList<T> {
  length = 0;
  #items: (T | undefined)[] = [];

  at(index: number): T {
    return this.#items[index] as T;
  }

  slice(start: number, end: number): T[] {
    return this.#items.slice(start, end) as T[];
  }

  push(item: T): void {
    this.#items[this.length++] = item;
  }

  pop(): T {
    const item = this.at(--this.length);
    this.#items[this.length] = undefined;
    return item;
  }

  clear(): void {
    if (this.#items.length > MAX_KEPT) this.#items = [];
    else while (this.length > 0) this.pop();
    this.length = 0;
  }
}
