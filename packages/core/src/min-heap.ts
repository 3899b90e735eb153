/** A binary heap of integers by numeric keys, which allocates nothing for an entry. An item may be in it twice. */
export class MinHeap {
  size = 0;
  readonly #items: number[] = [];
  readonly #keys: number[] = [];

  /** The item with the least key. The heap must not be empty. */
  get top(): number {
    return this.#items[0];
  }

  /** The least key, or `Infinity` if the heap is empty. */
  get topKey(): number {
    return this.size > 0 ? this.#keys[0] : Infinity;
  }

  push(item: number, key: number): void {
    const items = this.#items;
    const keys = this.#keys;
    let at = this.size++;
    for (let parent = (at - 1) >> 1; at > 0 && keys[parent] > key; parent = (at - 1) >> 1) {
      items[at] = items[parent];
      keys[at] = keys[parent];
      at = parent;
    }
    items[at] = item;
    keys[at] = key;
  }

  /** Takes out `top`. */
  pop(): number {
    const items = this.#items;
    const keys = this.#keys;
    const top = items[0];
    const size = --this.size;
    const key = keys[size];
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      items[at] = items[child];
      keys[at] = keys[child];
      at = child;
    }
    items[at] = items[size];
    keys[at] = key;
    return top;
  }
}
