/*
 * Maps vertices to slots. Layout: see layout.ts.
 *
 * Invariants: `slots` iterates in insertion order. A free slot has a record of zeros, and is reused first.
 */
import { checkPresent, graphIsFull } from '../checks';
import { describe } from '../describe';
import { InvalidArgumentError } from '../errors';
import type { VertexKey } from '../graph';
import { isAbsent, keyOf } from '../identity';
import { VertexField } from './layout';
import { grown, NO_CELLS } from './pair-table';

/** The vertices of one graph. */
export class VertexTable<V> {
  readonly key: VertexKey<V> | undefined;
  readonly slots = new Map<unknown, number>();
  objects: (V | undefined)[] = [undefined];
  records: Int32Array = NO_CELLS;
  lastRemoved = 0;
  #freeSlots: number[] = [];
  #lastStamp = 0;

  constructor(key: VertexKey<V> | undefined) {
    this.key = key;
  }

  /** The vertex's slot, or 0. */
  slotOf(vertex: V): number {
    return this.slots.get(this.key === undefined ? vertex : keyOf(this.key, vertex)) ?? 0;
  }

  /** The key under which the vertex would be added. Refuses what cannot be a vertex or a key. */
  checkedKey(method: string, vertex: V): unknown {
    checkPresent(method, 'vertex', vertex);
    if (this.key === undefined) return vertex;
    const key: unknown = keyOf(this.key, vertex);
    if (isAbsent(key) || typeof key === 'object' || typeof key === 'function') {
      throw new InvalidArgumentError(
        `${method}: vertexKey gave ${describe(key)} for ${describe(vertex)}. Return a string or a number.`,
      );
    }
    return key;
  }

  stampOf(slot: number): number {
    const at = slot * VertexField.Stride;
    return at < this.records.length ? this.records[at + VertexField.Stamp] : 0;
  }

  add(key: unknown, vertex: V): number {
    const free = this.#freeSlots;
    const slot = free.length > 0 ? free[free.length - 1] : this.objects.length;
    const at = slot * VertexField.Stride;
    if (at >= this.records.length) {
      this.records = grown(this.records, (slot + (slot >> 1) + 4) * VertexField.Stride);
    }
    try {
      this.slots.set(key, slot);
    } catch {
      throw graphIsFull('vertices');
    }
    free.pop();
    this.objects[slot] = vertex;
    this.#lastStamp = (this.#lastStamp + 1) | 0 || 1;
    this.records[at + VertexField.Stamp] = this.#lastStamp;
    return slot;
  }

  /** Removes a vertex that has no edges. */
  remove(key: unknown, slot: number): void {
    this.slots.delete(key);
    this.objects[slot] = undefined;
    this.records[slot * VertexField.Stride + VertexField.Stamp] = 0;
    this.#freeSlots.push(slot);
    this.lastRemoved = slot;
    if (this.slots.size === 0 && this.objects.length > 64) this.clear();
  }

  clear(): void {
    this.slots.clear();
    this.objects = [undefined];
    this.records = NO_CELLS;
    this.#freeSlots = [];
  }
}
