/*
 * Maps vertices to slots. Layout: see layout.ts.
 *
 * Invariants: `slots` iterates in insertion order. A free slot has a record of zeros, and is reused first.
 */
import { graphIsFull } from '../checks';
import type { VertexKey } from '../graph';
import { keyOf } from '../identity';
import { NO_CELLS, resized, withHeadroom } from './cells';
import { VertexField } from './layout';

/** The vertices of one graph. */
export class VertexTable<V> {
  declare readonly toKey: VertexKey<V> | undefined;
  readonly slots = new Map<unknown, number>();
  declare objects: (V | undefined)[];
  declare records: Int32Array;
  lastRemoved = 0;
  #freeSlots!: number[];
  #lastStamp = 0;

  constructor(key: VertexKey<V> | undefined) {
    this.toKey = key;
    this.clear();
  }

  /** The vertex's slot, or 0. */
  slotOf(vertex: V): number {
    return this.slots.get(keyOf(this.toKey, vertex)) ?? 0;
  }

  field(slot: number, field: number): number {
    return this.records[slot * VertexField.Stride + field];
  }

  add(key: unknown, vertex: V): number {
    const slot = this.#freeSlots.at(-1) ?? this.objects.length;
    try {
      this.slots.set(key, slot);
    } catch {
      throw graphIsFull('vertices');
    }
    if (slot * VertexField.Stride >= this.records.length) {
      this.records = resized(this.records, withHeadroom(slot) * VertexField.Stride);
    }
    this.#freeSlots.pop();
    this.objects[slot] = vertex;
    this.#lastStamp = (this.#lastStamp + 1) | 0 || 1;
    this.records[slot * VertexField.Stride + VertexField.Stamp] = this.#lastStamp;
    return slot;
  }

  /** Removes a vertex that has no edges. */
  remove(key: unknown, slot: number): void {
    this.slots.delete(key);
    this.objects[slot] = undefined;
    this.records[slot * VertexField.Stride + VertexField.Stamp] = 0;
    this.#freeSlots.push(slot);
    this.lastRemoved = slot;
    if (!this.slots.size && this.objects.length > 64) this.clear();
  }

  clear(): void {
    this.slots.clear();
    this.objects = [undefined];
    this.records = NO_CELLS;
    this.#freeSlots = [];
  }
}
