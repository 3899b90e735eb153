/** Shared by all empty tables, so that an empty graph allocates no typed array. */
export const NO_CELLS: Int32Array = /* @__PURE__ */ new Int32Array(0);

/** A copy with another length: cut short, or filled up with zeros. */
export function resized<A extends Int32Array | Float64Array>(cells: A, length: number): A {
  const copy = new (cells.constructor as new (length: number) => A)(length);
  copy.set(cells.subarray(0, length));
  return copy;
}

/** How many records to make room for. Half as many again keeps the copying at O(1) for each. */
export function withHeadroom(count: number): number {
  return count + (count >> 1) + 4;
}

/** Replaces the slots in the fields `start` up to `end` of every record by their new numbers. */
export function renumber(
  cells: Int32Array,
  stride: number,
  start: number,
  end: number,
  newSlots: Int32Array,
): void {
  for (let record = 0; record < cells.length; record += stride) {
    for (let at = record + start; at < record + end; at++) cells[at] = newSlots[cells[at]];
  }
}
