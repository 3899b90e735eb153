/*
 * Maps edges to slots, and keeps their records in lists. Layout: see layout.ts.
 *
 * Invariants: slots below `end` have been used since the last compaction. An edge's slot is either
 * remembered by the edge itself (SlottedEdge) or kept in `#slots`, never both.
 */
import { graphIsFull, MAX_ELEMENTS } from '../checks';
import { SlottedEdge } from '../default-edge';
import { EdgeField, Link, List } from './layout';
import { grown, NO_CELLS } from './pair-table';

/** The time between two compactions. A cursor holds one to learn where its slot went. */
export interface Epoch {
  /** For each old slot, the new slot of the latest surviving edge at or before it. */
  newSlots?: Int32Array;
  next?: Epoch;
}

const NO_FLAGS: Uint8Array = /* @__PURE__ */ new Uint8Array(0);

/** The edges of one graph. */
export class EdgeTable<E> {
  readonly stride: number;
  objects: (E | undefined)[] = [undefined];
  records: Int32Array = NO_CELLS;
  /** A `FirstOf` mask for each slot. */
  firstOf: Uint8Array = NO_FLAGS;
  /** Missing until some weight is not 1. */
  #weights: Float64Array | undefined;
  #slots: Map<unknown, number> | undefined;
  size = 0;
  epoch: Epoch = { newSlots: undefined, next: undefined };

  constructor(isMultigraph: boolean) {
    this.stride = isMultigraph ? EdgeField.Stride : EdgeField.ParallelLinks;
  }

  get end(): number {
    return this.objects.length;
  }

  get isFull(): boolean {
    return this.end >= this.firstOf.length;
  }

  /** The edge's slot, or 0. */
  slotOf(edge: E): number {
    const hint = SlottedEdge.slotOf(edge);
    if (hint !== 0 && hint < this.end && this.objects[hint] === edge) return hint;
    return this.#slots?.get(edge) ?? 0;
  }

  /** The edge in the slot; `undefined` for slot 0. */
  edgeAt(slot: number): E | undefined {
    return this.objects[slot];
  }

  field(slot: number, field: number): number {
    return this.records[slot * this.stride + field];
  }

  weightOf(slot: number): number {
    return this.#weights === undefined ? 1 : this.#weights[slot];
  }

  setWeight(slot: number, weight: number): void {
    if (this.#weights === undefined && weight === 1) return;
    this.#weights ??= new Float64Array(this.firstOf.length).fill(1);
    this.#weights[slot] = weight;
  }

  /** Gives the edge the next slot. The table must not be full. */
  add(edge: E, source: number, target: number): number {
    const slot = this.end;
    if (this.size >= MAX_ELEMENTS) throw graphIsFull('edges');
    if (!SlottedEdge.claim(edge, slot)) {
      this.#slots ??= new Map();
      try {
        this.#slots.set(edge, slot);
      } catch {
        throw graphIsFull('edges');
      }
    }
    this.objects.push(edge);
    this.records[slot * this.stride + EdgeField.Source] = source;
    this.records[slot * this.stride + EdgeField.Target] = target;
    this.size++;
    return slot;
  }

  remove(slot: number): void {
    const edge = this.objects[slot];
    if (!this.#slots?.delete(edge)) SlottedEdge.move(edge, 0);
    this.objects[slot] = undefined;
    this.records[slot * this.stride + EdgeField.Source] = 0;
    this.size--;
  }

  /** Appends the edge to the list whose header is at `headers[list]`, through its field `links`. */
  append(headers: Int32Array, list: number, links: number, slot: number): void {
    const tail = headers[list + List.Tail];
    this.records[slot * this.stride + links + Link.Previous] = tail;
    if (tail === 0) headers[list + List.Head] = slot;
    else this.records[tail * this.stride + links + Link.Next] = slot;
    headers[list + List.Tail] = slot;
    headers[list + List.Length]++;
  }

  /** The reverse of `append`, from anywhere in the list. */
  unlink(headers: Int32Array, list: number, links: number, slot: number): void {
    const next = this.field(slot, links + Link.Next);
    const previous = this.field(slot, links + Link.Previous);
    if (previous === 0) headers[list + List.Head] = next;
    else this.records[previous * this.stride + links + Link.Next] = next;
    if (next === 0) headers[list + List.Tail] = previous;
    else this.records[next * this.stride + links + Link.Previous] = previous;
    headers[list + List.Length]--;
  }

  grow(capacity: number): void {
    this.records = grown(this.records, capacity * this.stride);
    const firstOf = new Uint8Array(capacity);
    firstOf.set(this.firstOf);
    this.firstOf = firstOf;
    if (this.#weights === undefined) return;
    const weights = new Float64Array(capacity);
    weights.set(this.#weights);
    this.#weights = weights;
  }

  /** Closes the gaps that removed edges left, keeping the order. Returns the new slot of each old one. */
  compact(capacity: number): Int32Array {
    const { objects, records, firstOf, stride, end } = this;
    const weights = this.#weights;
    const newSlots = new Int32Array(end);
    for (let slot = 1; slot < end; slot++) {
      newSlots[slot] = newSlots[slot - 1] + (objects[slot] === undefined ? 0 : 1);
    }
    const packed = new Int32Array(capacity * stride);
    this.records = packed;
    this.firstOf = new Uint8Array(capacity);
    this.#weights = weights && new Float64Array(capacity);
    for (let slot = 1; slot < end; slot++) {
      const edge = objects[slot];
      if (edge === undefined) continue;
      const moved = newSlots[slot];
      for (let field = 0; field < stride; field++) {
        const value = records[slot * stride + field];
        packed[moved * stride + field] = field < EdgeField.OutLinks ? value : newSlots[value];
      }
      objects[moved] = edge;
      this.firstOf[moved] = firstOf[slot];
      if (weights) this.setWeight(moved, weights[slot]);
      if (this.#slots?.has(edge)) this.#slots.set(edge, moved);
      else SlottedEdge.move(edge, moved);
    }
    objects.length = this.size + 1;
    this.#endEpoch(newSlots);
    return newSlots;
  }

  clear(): void {
    this.objects = [undefined];
    this.records = NO_CELLS;
    this.firstOf = NO_FLAGS;
    this.#weights = undefined;
    this.#slots = undefined;
    this.size = 0;
    this.#endEpoch(NO_CELLS);
  }

  #endEpoch(newSlots: Int32Array): void {
    this.epoch.newSlots = newSlots;
    this.epoch.next = { newSlots: undefined, next: undefined };
    this.epoch = this.epoch.next;
  }
}
