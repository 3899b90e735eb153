/*
 * Maps edges to slots, and keeps their records in lists. Layout: see layout.ts.
 *
 * Invariants: `objects` has an entry for each slot used since the last compaction. An edge's slot is either
 * remembered by the edge itself (SlottedEdge) or kept in `#slots`, never both.
 */
import { graphIsFull } from '../checks';
import { SlottedEdge } from '../default-edge';
import { NO_CELLS, renumber, resized, withHeadroom } from './cells';
import { EdgeField, Link, List, Step } from './layout';

/** What a `Map` holds in V8. Edges that need no `Map` get the same limit, so that any graph can be copied. */
const MAX_EDGES = 16_777_216;

/** The time between two compactions. A cursor holds one to learn where its slot went. */
export class Epoch {
  /** Once it has ended: for each old slot, the new slot of the latest surviving edge at or before it. */
  newSlots: Int32Array | undefined;
  following: Epoch | undefined;
}

/** The edges of one graph. */
export class EdgeTable<E> {
  declare readonly stride: number;
  declare objects: (E | undefined)[];
  declare records: Int32Array;
  declare size: number;
  epoch = new Epoch();
  /** Missing until some weight is not 1. */
  #weights: Float64Array | undefined;
  #slots: Map<unknown, number> | undefined;

  constructor(stride: number) {
    this.stride = stride;
    this.clear();
  }

  /** The edge's slot, or 0. */
  slotOf(edge: E): number {
    const hint = SlottedEdge.slotOf(edge);
    if (hint && hint < this.objects.length && this.objects[hint] === edge) return hint;
    return this.#slots?.get(edge) ?? 0;
  }

  field(slot: number, field: number): number {
    return this.records[slot * this.stride + field];
  }

  setField(slot: number, field: number, value: number): void {
    this.records[slot * this.stride + field] = value;
  }

  weightAt(slot: number): number {
    return this.#weights?.[slot] ?? 1;
  }

  setWeight(slot: number, weight: number): void {
    if (!this.#weights && weight === 1) return;
    this.#weights ??= new Float64Array(this.records.length / this.stride).fill(1);
    this.#weights[slot] = weight;
  }

  /** Gives the edge the next slot, for which there must be room. */
  add(edge: E, source: number, target: number): number {
    const slot = this.objects.length;
    if (this.size >= MAX_EDGES) throw graphIsFull('edges');
    if (SlottedEdge.slotOf(edge) === 0) SlottedEdge.move(edge, slot);
    else {
      this.#slots ??= new Map();
      try {
        this.#slots.set(edge, slot);
      } catch {
        throw graphIsFull('edges');
      }
    }
    this.objects.push(edge);
    this.setField(slot, EdgeField.Source, source);
    this.setField(slot, EdgeField.Target, target);
    this.size++;
    return slot;
  }

  remove(slot: number): void {
    const edge = this.objects[slot];
    if (!this.#slots?.delete(edge)) SlottedEdge.move(edge, 0);
    this.objects[slot] = undefined;
    this.setField(slot, EdgeField.Source, 0);
    this.size--;
  }

  /** Appends the edge to the list whose header is at `headers[list]`, or takes it out, through its field `links`. */
  relink(headers: Int32Array, list: number, links: number, slot: number, step: Step): void {
    if (step === Step.Add) {
      this.#join(headers, list, links, headers[list + List.Tail], slot);
      this.#join(headers, list, links, slot, 0);
    } else {
      const previous = this.field(slot, links + Link.Previous);
      this.#join(headers, list, links, previous, this.field(slot, links + Link.Next));
    }
    headers[list + List.Length] += step;
  }

  /** Sizes the arrays; by default for the slots in use, and for more to come. */
  resize(capacity = withHeadroom(this.objects.length)): void {
    this.records = resized(this.records, capacity * this.stride);
    this.#weights &&= resized(this.#weights, capacity);
  }

  /** Closes the gaps that removed edges left, keeping the order. Returns the new slot of each old one. */
  compact(): Int32Array {
    const { objects, records, stride } = this;
    const newSlots = new Int32Array(objects.length);
    for (let slot = 1, moved = 0; slot < objects.length; slot++) {
      const edge = objects[slot];
      newSlots[slot] = edge === undefined ? moved : ++moved;
      if (edge === undefined) continue;
      for (let field = 0; field < stride; field++) this.setField(moved, field, this.field(slot, field));
      objects[moved] = edge;
      this.setWeight(moved, this.weightAt(slot));
      if (this.#slots?.has(edge)) this.#slots.set(edge, moved);
      else SlottedEdge.move(edge, moved);
    }
    objects.length = this.size + 1;
    renumber(records, stride, EdgeField.OutLinks, stride, newSlots);
    this.#endEpoch(newSlots);
    return newSlots;
  }

  clear(): void {
    this.objects = [undefined];
    this.records = NO_CELLS;
    this.size = 0;
    this.#weights = undefined;
    this.#slots = undefined;
    this.#endEpoch();
  }

  /** Makes `next` follow `previous` in a list, where 0 stands for either end of it. */
  #join(headers: Int32Array, list: number, links: number, previous: number, next: number): void {
    if (!previous) headers[list + List.Head] = next;
    else this.setField(previous, links + Link.Next, next);
    if (!next) headers[list + List.Tail] = previous;
    else this.setField(next, links + Link.Previous, previous);
  }

  #endEpoch(newSlots?: Int32Array): void {
    this.epoch.newSlots = newSlots;
    this.epoch.following = new Epoch();
    this.epoch = this.epoch.following;
  }
}
