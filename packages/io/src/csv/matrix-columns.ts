import { describe, preview } from '@livegraph/core/internal';
import type { ImportJob } from '../import-job';
import { idIn, textIn } from './cells';
import { isNumber } from './numbers';
import type { Table } from './table';

/** The column of one vertex in a matrix. */
export interface MatrixColumn {
  readonly label: string;
  /** Its index in a row. */
  readonly field: number;
}

/** The label without what may differ between a header and the rows: its case and Unicode form. */
export function folded(label: string): string {
  return label.toUpperCase().toLowerCase().normalize('NFC');
}

/** For each heading that just one of these labels, and no other heading, is another spelling of: that label. */
function respellings(headings: string[], labels: string[]): Map<string, string> {
  const [byHeading, byLabel] = [headings, labels].map((texts) => {
    const sole = new Map<string, string | undefined>();
    for (const text of texts) sole.set(folded(text), sole.has(folded(text)) ? undefined : text);
    return sole;
  });
  const pairs = new Map<string, string>();
  for (const [form, heading] of byHeading) {
    const label = byLabel.get(form);
    if (heading !== undefined && label !== undefined) pairs.set(heading, label);
  }
  return pairs;
}

/** Those of the columns that hold text and no number. */
function textColumns(table: Table, afterLine: number, columns: MatrixColumn[]): MatrixColumn[] {
  const withText = new Set<MatrixColumn>();
  const withNumbers = new Set<MatrixColumn>();
  table.forEach(afterLine, ({ cells }) => {
    for (const column of columns) {
      if (column.field >= cells.length) break;
      const cell = cells[column.field];
      if (isNumber(cell)) withNumbers.add(column);
      else if (textIn(cell).trim() !== '') withText.add(column);
    }
  });
  return columns.filter((column) => withText.has(column) && !withNumbers.has(column));
}

/**
 * The columns of a labelled matrix, named as their rows are, without any that hold remarks.
 * A column of numbers that has no row stays, since its row may have been lost.
 */
export function matchColumns(
  table: Table,
  afterLine: number,
  headings: string[],
  job: ImportJob,
): MatrixColumn[] {
  const rowLabels = new Set<string>();
  table.forEach(afterLine, (row) => row.width > 0 && rowLabels.add(idIn(row.cells[0])));
  const headingSet = new Set(headings);
  const spellings = respellings(
    headings.filter((heading) => !rowLabels.has(heading)),
    [...rowLabels].filter((label) => !headingSet.has(label)),
  );
  for (const [heading, label] of spellings) {
    const example = `as ${describe(heading)} to ${describe(label)}`;
    job.warn(`Columns were matched to rows in another case or Unicode form, ${example}.`, 'spelling');
  }
  const columns = headings.map((heading, index) => ({
    label: spellings.get(heading) ?? heading,
    field: index + 1,
  }));
  const unmatched = columns.filter(({ label }) => !rowLabels.has(label));
  if (unmatched.length === 0) return columns;
  const remarks = new Set(textColumns(table, afterLine, unmatched));
  if (remarks.size > 0) {
    const names = preview(remarks, remarks.size, ({ label }) => describe(label));
    job.warn(`Ignored the column${remarks.size > 1 ? 's' : ''} ${names}, with text and no row.`);
  }
  return columns.filter((column) => !remarks.has(column));
}
