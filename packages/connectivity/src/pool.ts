import { resized, withHeadroom } from '@livegraph/core/internal';

/**
 * Fixed-size integer records, numbered from 1; record 0 stays all zeros and means none.
 * A free record is all zeros but for its first field, which links the free list.
 */
export class Pool {
  declare records: Int32Array;
  /** All records in use are below this. */
  end = 1;
  readonly #stride: number;
  #free = 0;

  constructor(stride: number, expectedSize: number) {
    this.#stride = stride;
    this.records = new Int32Array((expectedSize + (expectedSize >> 4) + 2) * stride);
  }

  /** A record of zeros. It may replace `records`. */
  allocate(): number {
    const record = this.#free || this.end++;
    const at = record * this.#stride;
    if (at >= this.records.length) this.records = resized(this.records, withHeadroom(record) * this.#stride);
    this.#free = this.records[at];
    this.records[at] = 0;
    return record;
  }

  release(record: number): void {
    const at = record * this.#stride;
    for (let field = 1; field < this.#stride; field++) this.records[at + field] = 0;
    this.records[at] = this.#free;
    this.#free = record;
  }
}
