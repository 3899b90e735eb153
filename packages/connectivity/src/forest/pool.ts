import { grown, NO_CELLS } from '@livegraph/core/internal';

/**
 * Fixed-size integer records, numbered from 1; record 0 stays all zeros and means none.
 * A free record is all zeros but for its first field, which links the free list.
 */
export class Pool {
  cells: Int32Array;
  /** All records in use are below this. */
  end = 1;
  readonly #stride: number;
  #free = 0;

  constructor(stride: number, expectedSize: number) {
    this.#stride = stride;
    this.cells =
      expectedSize > 0 ? new Int32Array((expectedSize + (expectedSize >> 4) + 2) * stride) : NO_CELLS;
  }

  /** A record of zeros. It may replace `cells`. */
  allocate(): number {
    const record = this.#free;
    if (record !== 0) {
      this.#free = this.cells[record * this.#stride];
      this.cells[record * this.#stride] = 0;
      return record;
    }
    if (this.end * this.#stride >= this.cells.length) {
      this.cells = grown(this.cells, (this.end + (this.end >> 1) + 8) * this.#stride);
    }
    return this.end++;
  }

  release(record: number): void {
    const at = record * this.#stride;
    for (let field = 1; field < this.#stride; field++) this.cells[at + field] = 0;
    this.cells[at] = this.#free;
    this.#free = record;
  }

  get(record: number, field: number): number {
    return this.cells[record * this.#stride + field];
  }

  set(record: number, field: number, value: number): void {
    this.cells[record * this.#stride + field] = value;
  }
}
