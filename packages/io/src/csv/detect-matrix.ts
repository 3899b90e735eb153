import type { ImportJob } from '../importing/job';
import { type Cell, idIn, isBlank, isQuoted, type Row, textIn } from './cells';
import { namesEnds } from './column-names';
import type { ReadOptions } from './csv-options';
import { firstWideIndex, hasTitleAbove, MAX_TITLE_ROWS, warnOfTitle } from './detect-title';
import type { MatrixLayout } from './layout';
import { folded } from './matrix-columns';
import { isFractional, isNumber } from './numbers';
import { surveyGrid } from './survey';
import type { Table } from './table';

const isValue = (cell: Cell): boolean => isBlank(cell) || isNumber(cell);

/** The column labels. R writes no corner cell, so its header starts with a label and is one cell short. */
function labelsIn(header: Row, body: Row[]): string[] {
  const ids = header.cells.slice(0, header.width).map(idIn);
  const startsWithLabel = header.cells[0] !== '' && ids.lastIndexOf(ids[0]) === 0;
  const isShort =
    body.some((row) => row.width > header.width) ||
    (ids[0] !== '' && body.length === header.width && body.some((row) => idIn(row.cells[0]) === ids[0]));
  return startsWithLabel && isShort ? ids : ids.slice(1);
}

/** Whether the rows are labelled like the columns of the first. */
function isLabelled([header, ...body]: Row[], isMatrix: boolean): boolean {
  const labels = labelsIn(header, body);
  const distinct = new Set(labels);
  const rowIds = new Set(body.map((row) => idIn(row.cells[0])));
  const forms = new Set(labels.map(folded));
  const matches = [...rowIds].filter((id) => forms.has(folded(id))).length;
  if (matches === 0 || matches * 2 < body.length) return false;
  const fields = body.flatMap((row) => row.cells.slice(1, labels.length + 1));
  if (
    fields.filter(isValue).length * 2 <= fields.length ||
    fields.some((cell) => !isValue(cell) && distinct.has(idIn(cell)))
  )
    return false;

  const labelCells = header.cells.slice(header.width - labels.length, header.width);
  const hasCorner = labels.length < header.width;
  if (!labelCells.every((cell) => cell === '' || (isNumber(cell) && !isQuoted(cell)))) {
    const hasOnlyValues = labelCells.every(isValue) && labels.length > 1;
    if (hasOnlyValues && (distinct.size < labels.length || (hasCorner && isNumber(header.cells[0]))))
      return false;
    return (
      isMatrix ||
      isBlank(header.cells[0]) ||
      (labels.length > 1 && body.every((row) => row.cells.length > labels.length))
    );
  }
  // Bare numbers could as well be values or a list, so everything has to fit.
  const fitsExactly = distinct.size === labels.length && matches === body.length && !labelCells.includes('');
  return fitsExactly && labels.length > 1 && (hasCorner ? !isNumber(header.cells[0]) : isMatrix);
}

/** The rows above an edge list's header, if there is one. Below it come edges, however square they look. */
function aboveEdgeList(leading: Row[], rowCount: number): Row[] {
  const index = leading.findIndex((row) => namesEnds(row.cells.map(idIn)));
  if (index < 0) return leading;
  // After a blank corner and above a square, the words of a header may be labels.
  const mayBeLabels = isBlank(leading[index].cells[0]) && rowCount - index === leading[index].width;
  return leading.slice(0, mayBeLabels ? index + 1 : index);
}

/** A matrix with labels, if the options or the first rows say so. */
export function detectLabelledMatrix(
  table: Table,
  options: ReadOptions,
  job: ImportJob,
): MatrixLayout | undefined {
  if (options.nodeIds === false) return undefined;
  const rows = table.head;
  const isMatrix = options.format === 'matrix' || options.nodeIds === true;
  const isSpaced = table.dialect.delimiter.trim() === '';
  const candidates = rows.slice(0, MAX_TITLE_ROWS + 1);
  let index = (isMatrix ? candidates : aboveEdgeList(candidates, rows.length)).findIndex(
    (_, at) => hasTitleAbove(rows, at, isSpaced) && isLabelled(rows.slice(at), isMatrix),
  );
  if (index < 0 && isMatrix) {
    const first = firstWideIndex(rows);
    if (options.nodeIds || !rows[first].cells.every(isValue)) index = first;
  }
  if (index < 0) return undefined;
  warnOfTitle(rows, index, job);
  const header = rows[index];
  if (options.nodeIds === undefined && header.cells.every(isValue)) {
    job.warn(
      `The numbers in line ${header.line} were read as labels. If they are weights, set nodeIds: false.`,
    );
  }
  return {
    kind: 'matrix',
    format: 'matrix',
    afterLine: header.line,
    labels: labelsIn(header, rows.slice(index + 1)),
  };
}

/** Whether rows without a header are a matrix rather than a list. */
export function isPlainMatrix(
  table: Table,
  afterLine: number,
  options: ReadOptions,
  job: ImportJob,
): boolean {
  const rows = table.head.filter((row) => row.line > afterLine);
  if (rows.length === 0 || !rows.every((row) => row.cells.every(isValue))) return false;
  const isBinary = rows.every((row) => row.cells.every((cell) => /^[01]?$/.test(textIn(cell))));
  const isNarrow = rows.every((row) => row.width <= 2);
  // Two fields a row is an edge list, unless a row lacks even its first.
  if (isNarrow && rows.every((row) => row.cells[0] !== '')) return false;
  const { filledRows, emptyRows, maxWidth, minLength, hasGaps } = surveyGrid(table, afterLine);
  const size = filledRows + emptyRows;
  const isSquare =
    (maxWidth <= filledRows && filledRows <= minLength) || (maxWidth <= size && size <= minLength);
  if (isBinary && !isNarrow && !options.weighted) return true;
  if (!isSquare || (hasGaps && rows.some((row) => row.cells.includes('')))) return isSquare;

  const hasIdsThenWeights =
    maxWidth === 3 &&
    rows.every(
      (row) =>
        isFractional(row.cells[2] ?? '') &&
        !row.cells.slice(0, 2).some((cell) => !isQuoted(cell) && isFractional(cell)),
    );
  const hasZeroDiagonal = rows.every(
    (row, index) => Number(textIn(row.cells[index]).replace(',', '.')) === 0,
  );
  const hasFractionalIds = rows.some((row) => row.cells.slice(0, 2).some((cell) => isFractional(cell)));
  const hasRepeats =
    maxWidth > 3 && rows.some((row) => row.cells.filter((cell) => textIn(cell) === '0').length > 1);
  if (
    hasIdsThenWeights ||
    options.header === false ||
    !(hasGaps || hasZeroDiagonal || hasFractionalIds || hasRepeats)
  )
    return false;
  job.warn('The square of numbers was read as a matrix. If it is a list, set format.');
  return true;
}
