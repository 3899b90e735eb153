import { faultAt, type ImportJob, matchesMoreThan } from '../../importing/job';
import type { Row } from '../cells';
import { SPACES } from './delimiter';
import type { Dialect } from './dialect';
import { RowSplitter } from './split-rows';

const HEAD_ROWS = 200;
const MIN_FIELD_LIMIT = 1_000_000;
const CHARACTERS_PER_REPORT = 65_536;

/** The rows of a file. They are split anew for each pass, so memory follows the graph and not the file. */
export class Table {
  /** The first rows with something in them, to detect the layout from. */
  readonly head: Row[] = [];
  readonly dialect: Dialect;
  readonly isSpaced: boolean;
  readonly #job: ImportJob;
  /** A row is held whole, and more than once. */
  readonly #maxFields: number;

  constructor(dialect: Dialect, job: ImportJob) {
    this.dialect = dialect;
    this.isSpaced = dialect.delimiter === SPACES;
    this.#job = job;
    this.#maxFields = Math.max(MIN_FIELD_LIMIT, Math.min(Math.floor(job.limits.maxEdges / 5), 2 ** 31));
    const rows = new RowSplitter(dialect, this.#maxFields);
    for (
      let fields = 0;
      this.head.length < HEAD_ROWS && (fields <= this.#maxFields || this.head.length < 3);
    ) {
      const row = rows.next();
      if (!row) break;
      if (row.width > 0) this.head.push(row);
      fields += row.width > 0 ? row.cells.length : 0;
    }
  }

  /** Visits the rows after a line, those of nothing but delimiters included. */
  forEach(afterLine: number, visit: (row: Row) => void, onProgress?: (fraction: number) => void): void {
    const rows = new RowSplitter(this.dialect, this.#maxFields);
    let reported = 0;
    for (let row = rows.next(); row; row = rows.next()) {
      if (row.line > afterLine) visit(row);
      if (rows.at - reported < CHARACTERS_PER_REPORT) continue;
      reported = rows.at;
      onProgress?.(Math.min(1, reported / this.dialect.body.length));
    }
  }

  /** Refuses a file with too many rows of this width, before their vertices fill the memory. */
  checkRowCount(afterLine: number, minWidth: number, limit: 'maxEdges' | 'maxVertices'): void {
    const max = this.#job.limits[limit];
    if (max > 0 && !matchesMoreThan(max - 1, /\r\n?|\n/g, this.dialect.body)) return;
    let count = 0;
    this.forEach(afterLine, ({ width, line }) => {
      if (width >= minWidth && ++count > max)
        throw faultAt(line, 1, this.#job.pastLimit(limit, limit === 'maxEdges' ? 'edges' : 'vertices'));
    });
  }
}
