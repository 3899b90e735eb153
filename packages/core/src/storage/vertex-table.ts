/*
 * Maps vertices to slots. Layout: see layout.ts.
 *
 * Invariants: `order` lists the slots in use. A free slot has a record of zeros, and is reused first.
 * `add` and `remove` make no call between their first write that counts and their last.
 */
import type { AttributeRecord } from '../attributes/types';
import type { VertexKey } from '../graph';
import { isAbsent } from '../identity';
import { NO_CELLS, resized, withHeadroom } from './cells';
import { VertexField } from './layout';
import { Order, type Revival } from './order';
import { SlotIndex } from './slot-index';

/** The vertices of one graph. */
export class VertexTable<V> {
  declare readonly toKey: VertexKey<V> | undefined;
  readonly order = new Order<number>();
  objects: (V | undefined)[] = [undefined];
  records = NO_CELLS;
  /** By slot. Missing until some vertex has attributes. */
  attributes: (AttributeRecord | undefined)[] | undefined;
  /** Rises whenever vertices get other slots. */
  numbering = 0;
  #byKey = new SlotIndex();
  /** Only with a `vertexKey`: a stored object names its own vertex, even after its key was edited. */
  #byObject: SlotIndex | undefined;
  /** Only with a `vertexKey`: by slot, the key that the vertex was added under. */
  #keys: unknown[] | undefined;
  #freeSlots: number[] = [];
  #freeCount = 0;
  #lastStamp = 0;

  constructor(key: VertexKey<V> | undefined) {
    this.toKey = key;
    if (key) this.#keys = [undefined];
  }

  get size(): number {
    return this.order.size;
  }

  /** The vertex's slot, or 0. */
  slotOf(vertex: V): number {
    const { toKey } = this;
    if (!toKey) return this.#byKey.get(vertex);
    if (isAbsent(vertex)) return 0;
    const own = this.#byObject?.get(vertex);
    return own && this.objects[own] === vertex ? own : this.#byKey.get(toKey(vertex));
  }

  /** The slot of the vertex with this key, or 0. */
  slotOfKey(key: unknown): number {
    return this.#byKey.get(key);
  }

  keyAt(slot: number): unknown {
    return (this.#keys ?? this.objects)[slot];
  }

  field(slot: number, field: number): number {
    return this.records[slot * VertexField.Stride + field];
  }

  add(key: unknown, vertex: V, revival?: Revival, attributes?: AttributeRecord): number {
    const { order } = this;
    const slot = this.#freeCount ? this.#freeSlots[this.#freeCount - 1] : this.objects.length;
    const position = order.positionFor(revival?.position ?? 0);
    const at = slot * VertexField.Stride;
    if (at >= this.records.length)
      this.records = resized(this.records, withHeadroom(slot) * VertexField.Stride);
    if (this.#keys && Object(vertex) === vertex) {
      this.#byObject ??= new SlotIndex();
      this.#byObject.set(vertex, slot, 'vertices');
    }
    if (attributes) this.attributes ??= this.objects.map(() => undefined);
    this.#byKey.set(key, slot, 'vertices');

    if (this.#freeCount) this.#freeCount--;
    if (this.#keys) this.#keys[slot] = key;
    if (this.attributes) this.attributes[slot] = attributes;
    this.objects[slot] = vertex;
    this.#lastStamp = (this.#lastStamp + 1) | 0 || 1;
    this.records[at + VertexField.Stamp] = revival?.stamp ?? this.#lastStamp;
    this.records[at + VertexField.Position] = position;
    order.objects[position] = slot;
    order.size++;
    order.additions++;
    order.newest = position;
    if (position < order.first) order.first = position;
    return slot;
  }

  /** Removes a vertex that has no edges. */
  remove(slot: number): void {
    const { order, records } = this;
    const at = slot * VertexField.Stride;
    const vertex = this.objects[slot];
    if (Object(vertex) === vertex) this.#byObject?.remove(vertex, order.size);
    this.#byKey.remove(this.keyAt(slot), order.size);

    if (this.#keys) this.#keys[slot] = undefined;
    if (this.attributes) this.attributes[slot] = undefined;
    this.objects[slot] = undefined;
    order.objects[records[at + VertexField.Position]] = undefined;
    order.size--;
    records[at + VertexField.Stamp] = 0;
    records[at + VertexField.Position] = 0;
    this.#freeSlots[this.#freeCount++] = slot;
  }

  /** Closes the gaps in the order. No vertex gets another slot. */
  compactOrder(): void {
    const { order, records } = this;
    order.compact((_, to) => {
      const slot = order.objects[to];
      if (slot) records[slot * VertexField.Stride + VertexField.Position] = to;
    });
  }

  /** Gives up the free slots, by numbering the vertices afresh. Returns the new slot of each old one. */
  renumber(): Int32Array {
    const { order, objects, records } = this;
    const newSlots = new Int32Array(objects.length);
    const oldSlots = [0];
    for (let position = order.after(0); position; position = order.after(position)) {
      const slot = order.objects[position] as number;
      newSlots[slot] = oldSlots.push(slot) - 1;
      order.objects[position] = newSlots[slot];
    }
    this.records = new Int32Array(oldSlots.length * VertexField.Stride);
    oldSlots.forEach((slot, newSlot) => {
      const record = records.subarray(slot * VertexField.Stride, (slot + 1) * VertexField.Stride);
      this.records.set(record, newSlot * VertexField.Stride);
    });
    this.objects = oldSlots.map((slot) => objects[slot]);
    this.#keys &&= oldSlots.map((slot) => this.keyAt(slot));
    this.attributes &&= oldSlots.map((slot) => this.attributes?.[slot]);
    this.#byKey.renumber(newSlots);
    this.#byObject?.renumber(newSlots);
    this.#forgetFreeSlots();
    return newSlots;
  }

  clear(): void {
    this.order.clear();
    this.objects = [undefined];
    this.records = NO_CELLS;
    this.attributes = undefined;
    this.#byKey = new SlotIndex();
    this.#byObject = undefined;
    this.#keys &&= [undefined];
    this.#forgetFreeSlots();
  }

  #forgetFreeSlots(): void {
    this.#freeSlots = [];
    this.#freeCount = 0;
    this.numbering++;
  }
}
