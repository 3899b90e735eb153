import { graphIsFull } from '../checks';

const SMALL = 64;

/**
 * Finds slots by key. V8's `Map` leaves a hole in a key's chain for each deletion, until it next grows, so one key
 * that comes and goes gets slower with the size of the map. Here a removed key is set to 0, and swept later.
 */
export class SlotIndex {
  readonly #slots = new Map<unknown, number>();

  /** The key's slot, or 0. */
  get(key: unknown): number {
    return this.#slots.get(key) ?? 0;
  }

  set(key: unknown, slot: number, elements: 'vertices' | 'edges'): void {
    try {
      this.#slots.set(key, slot);
    } catch {
      const { size } = this.#slots;
      this.renumber();
      if (this.#slots.size === size) throw graphIsFull(elements);
      this.set(key, slot, elements);
    }
  }

  /** `count` is at least the number of keys that have a slot. */
  remove(key: unknown, count: number): void {
    if (this.#slots.size > 2 * count + SMALL || count <= 1) this.renumber();
    // A small graph can afford to let go of an object at once.
    if (count <= SMALL && typeof key === 'object') this.#slots.delete(key);
    else this.#slots.set(key, 0);
  }

  /** Sweeps out removed keys, and moves the others to their new slots. */
  renumber(newSlots?: Int32Array): void {
    this.#slots.forEach((slot, key, slots) => {
      if (!slot) slots.delete(key);
      else if (newSlots && newSlots[slot] !== slot) slots.set(key, newSlots[slot]);
    });
  }
}
