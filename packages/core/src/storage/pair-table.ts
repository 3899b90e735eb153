/*
 * An open-addressing hash table keyed by two positive integers.
 *
 * Layout: `records` holds a power of two of entries, each [first, second, ...values]. A `first` of 0 is empty.
 * Invariants: probing is linear, and removal shifts later entries back, so there are no tombstones. The hash
 * is symmetric, so looking up (b, a) after (a, b) reads memory that is already cached.
 * A call that overflows the stack leaves the table as it was.
 * An entry is named by the offset of its first value, which holds until the next `insert` or `remove`.
 */
import { NO_CELLS, renumber } from './cells';

/** The fields of an entry. */
export const enum Entry {
  First = 0,
  Second = 1,
  Values = 2,
}

function scramble(value: number): number {
  const mixed = Math.imul(value, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
}

/** Each step can be reversed, so whatever `a` is, no two values of `b` have the same hash. */
function hash(a: number, b: number): number {
  const sum = (scramble(a) + scramble(b)) | 0;
  return sum ^ (sum >>> 15);
}

/** Maps pairs of positive integers to a fixed number of integers. */
export class PairTable {
  declare readonly stride: number;
  declare records: Int32Array;
  declare size: number;
  readonly #isOrdered: boolean;
  #mask = -1;

  /** Unless `isOrdered`, (a, b) and (b, a) are one pair. */
  constructor(valuesPerEntry: number, isOrdered: boolean) {
    this.stride = Entry.Values + valuesPerEntry;
    this.#isOrdered = isOrdered;
    this.clear();
  }

  /** The pair's entry, or 0. */
  find(first: number, second: number): number {
    if (!this.size) return 0;
    const at = this.#probe(first, second);
    return this.records[at + Entry.First] && at + Entry.Values;
  }

  /** The pair's entry, which is made with all values 0 if it is missing. */
  insert(first: number, second: number): number {
    const capacity = this.#mask + 1;
    // A small table is in the cache, where long probes cost more than the room that avoids them.
    if (this.size >= capacity * (capacity < 65_536 ? 0.4 : 0.7)) this.resize(capacity * 2 || 4);
    const at = this.#probe(first, second);
    const records = this.records;
    if (!records[at + Entry.First]) {
      records[at + Entry.First] = first;
      records[at + Entry.Second] = second;
      this.size++;
    }
    return at + Entry.Values;
  }

  remove(entry: number): void {
    const { records, stride } = this;
    const mask = this.#mask;
    let hole = ((entry - Entry.Values) / stride) | 0;
    for (let index = (hole + 1) & mask; records[index * stride]; index = (index + 1) & mask) {
      const at = index * stride;
      const home = hash(records[at + Entry.First], records[at + Entry.Second]) & mask;
      if (((index - home) & mask) < ((index - hole) & mask)) continue;
      for (let field = 0; field < stride; field++) records[hole * stride + field] = records[at + field];
      hole = index;
    }
    for (let field = 0; field < stride; field++) records[hole * stride + field] = 0;
    if (--this.size * 16 < mask && mask > 64) this.resize((mask + 1) / 4);
  }

  clear(): void {
    this.records = NO_CELLS;
    this.size = 0;
    this.#mask = -1;
  }

  /** Moves the entries to a table with room for `capacity`, a power of two. */
  resize(capacity: number): void {
    const { records: old, stride } = this;
    const records = new Int32Array(capacity * stride);
    const mask = capacity - 1;
    for (let at = 0; at < old.length; at += stride) {
      if (!old[at + Entry.First]) continue;
      let index = hash(old[at + Entry.First], old[at + Entry.Second]) & mask;
      while (records[index * stride]) index = (index + 1) & mask;
      for (let field = 0; field < stride; field++) records[index * stride + field] = old[at + field];
    }
    this.records = records;
    this.#mask = mask;
  }

  /** Replaces the integers of each pair by their new numbers. */
  renumber(newNumbers: Int32Array): void {
    renumber(this.records, this.stride, Entry.First, Entry.Values, newNumbers);
    if (this.size) this.resize(this.#mask + 1);
  }

  /** The offset of the pair, or of the empty entry where it belongs. */
  #probe(first: number, second: number): number {
    const records = this.records;
    const mask = this.#mask;
    for (let index = hash(first, second) & mask; ; index = (index + 1) & mask) {
      const at = index * this.stride;
      const found = records[at + Entry.First];
      if (!found || (found === first && records[at + Entry.Second] === second)) return at;
      if (found === second && records[at + Entry.Second] === first && !this.#isOrdered) return at;
    }
  }
}
