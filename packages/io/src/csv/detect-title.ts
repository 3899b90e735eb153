import type { ImportJob } from '../importing/job';
import { isQuoted, type Row, showRow, textIn, textsIn } from './cells';
import type { CsvFormat } from './csv-options';
import { isNumber } from './numbers';

/** The most rows that may stand above a header. */
export const MAX_TITLE_ROWS = 10;
/** The most that may do so without the look of prose. */
const MAX_DATA_LIKE_ROWS = 3;

function isPhrase(text: string): boolean {
  return /\s/.test(text);
}

function followsBlankLine(rows: Row[], index: number): boolean {
  return rows[index].line > rows[index - 1].line + 1;
}

/** The index of the first row with several fields, or 0. Any above it may be a title. */
export function firstWideIndex(rows: Row[]): number {
  const index = rows.findIndex((row) => row.width > 1);
  return Math.max(index, 0);
}

/** Whether the row starts with a bare word, and none of its words comes again in the other rows. */
export function isStranger(row: Row, others: Row[]): boolean {
  const words = new Set(textsIn(row).filter((text) => text !== '' && !isNumber(text)));
  if (!words.has(row.cells[0])) return false;
  return !others.some((other) => other !== row && other.cells.some((cell) => words.has(textIn(cell))));
}

/** Whether the rows above `rows[index]`, which may be a header, read as a title and not as data. */
export function hasTitleAbove(rows: Row[], index: number, isSpaced: boolean): boolean {
  const header = rows[index];
  const table = rows.slice(index);
  const isTable = table.every((row) => row.width <= header.width + 1);
  const isProse = (row: Row): boolean =>
    isSpaced ? row.width !== header.width && isTable : /\s|:$/.test(row.cells[0]);
  // A title such as "Flights, 2020" has the shape of a row, but nothing to do with the table.
  const isUnrelated = (row: Row): boolean =>
    followsBlankLine(rows, index) ||
    (table.length > 1 && isTable && !isQuoted(header.cells[0]) && isStranger(row, rows));
  return rows
    .slice(0, index)
    .every((row) => row.width === 1 || isProse(row) || (index <= MAX_DATA_LIKE_ROWS && isUnrelated(row)));
}

/** Whether the first row is a title above rows that have no header. */
export function hasLoneTitle(rows: Row[], format: CsvFormat | undefined, isSpaced: boolean): boolean {
  const [first, ...body] = rows;
  const [text] = first.cells;
  if (body.length === 0 || isQuoted(text)) return false;
  const isWordsOverNumbers =
    !first.cells.some(isNumber) && body.every((row) => isNumber(row.cells[0] || '0'));
  if (isWordsOverNumbers && (format === 'matrix' || (isSpaced && first.width > 1 && body.length > 2)))
    return true;
  // One field is also a vertex without edges, so it has to stand out.
  if (first.width > 1 || body.some((row) => row.cells.includes(text))) return false;
  const isOnlyPhrase = isPhrase(text) && !body.some((row) => row.cells.some(isPhrase));
  const isApart =
    !isNumber(text) && body.length > 1 && followsBlankLine(rows, 1) && !followsBlankLine(rows, 2);
  const isOnlyWord = isWordsOverNumbers && format !== 'adjacencyList';
  return body.some((row) => row.width > 1) && (isOnlyPhrase || isApart || isOnlyWord);
}

/** Says that the rows above `rows[index]` were skipped. */
export function warnOfTitle(rows: Row[], index: number, job: ImportJob): void {
  if (index === 0) return;
  job.warn(`Skipped the text above line ${rows[index].line} as a title, starting with ${showRow(rows[0])}.`);
}
