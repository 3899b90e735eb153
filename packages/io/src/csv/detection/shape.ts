import { isQuoted, type Row, textIn } from '../cells';
import type { Table } from '../dialect/table';
import { isFractional, isNumber } from '../numbers';

/** The shape of all rows, against which a reading of the first ones is checked. */
export class Shape {
  /** Rows with something in them, and rows of nothing but delimiters. */
  filledRows = 0;
  emptyRows = 0;
  /** Whether a filled row comes after an empty one. */
  hasInnerEmptyRow = false;
  minWidth = Infinity;
  maxWidth = 0;
  minLength = Infinity;
  /** Whether a filled row has a blank before its last value. */
  hasGaps = false;
  hasZero = false;
  /** The first row with more than two fields. */
  firstWide: Row | undefined;
  /** Whether some row has an even width, so that one of its targets would lack a weight. */
  hasUnpaired = false;
  /** Counts over the third, fifth and later odd fields of wide rows, where weights would stand, and over the others. */
  readonly weights = { all: 0, numbers: 0, fractions: 0, bareFractions: 0 };
  readonly ids = { ...this.weights };

  constructor(table: Table, afterLine: number) {
    table.forEach(afterLine, (row) => (row.width > 0 ? this.#add(row) : this.emptyRows++));
  }

  #add(row: Row): void {
    const { cells, width } = row;
    this.filledRows++;
    this.hasInnerEmptyRow ||= this.emptyRows > 0;
    this.minWidth = Math.min(this.minWidth, width);
    this.maxWidth = Math.max(this.maxWidth, width);
    this.minLength = Math.min(this.minLength, cells.length);
    this.hasUnpaired ||= width % 2 === 0;
    if (width > 2) this.firstWide ??= row;
    for (let index = 0; index < width; index++) {
      const cell = cells[index];
      this.hasGaps ||= textIn(cell) === '';
      this.hasZero ||= textIn(cell) === '0';
      if (width <= 2) continue;
      const counts = index > 0 && index % 2 === 0 ? this.weights : this.ids;
      counts.all++;
      if (isNumber(cell)) counts.numbers++;
      if (!isFractional(cell)) continue;
      counts.fractions++;
      if (!isQuoted(cell)) counts.bareFractions++;
    }
  }
}
