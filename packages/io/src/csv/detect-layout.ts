import { faultAt, type ImportJob } from '../import-job';
import { isQuoted, showRow, textsIn } from './cells';
import { namesEnds, namesNeighbors } from './column-names';
import type { ReadOptions } from './csv-options';
import {
  chooseColumns,
  findHeader,
  hasTitleAbove,
  isLoneTitle,
  MAX_TITLE_ROWS,
  warnOfTitle,
} from './detect-header';
import { detectList } from './detect-list';
import { detectLabelledMatrix, isPlainMatrix } from './detect-matrix';
import type { ColumnsLayout, Layout } from './layout';
import { isNumber } from './numbers';
import type { Table } from './table';

function matrixMarketLayout(
  table: Table,
  banner: string[],
  options: ReadOptions,
  job: ImportJob,
): ColumnsLayout {
  const [, , storage, field, symmetry = 'general'] = banner;
  const [size] = table.head;
  if (storage !== 'coordinate' || field === 'complex' || !['general', 'symmetric'].includes(symmetry)) {
    throw faultAt(
      1,
      1,
      `"${banner.join(' ')}" is not a graph that can be read. Save it as a real or pattern coordinate matrix, general or symmetric.`,
    );
  }
  if (size.width !== 3)
    throw faultAt(
      size.line,
      1,
      `${showRow(size)} should give the numbers of rows, columns and entries. Add that line.`,
    );
  if (size.cells[0] !== size.cells[1])
    job.warn('The matrix is not square. A row and a column with one number were read as one vertex.');
  let entries = 0;
  table.forEach(size.line, (row) => {
    if (row.width > 0) entries++;
  });
  if (entries !== Number(size.cells[2]))
    job.warn(`Line ${size.line} announces ${size.cells[2]} entries, but the file has ${entries}.`);
  const weight = (options.weighted ?? field !== 'pattern') ? 2 : undefined;
  return {
    kind: 'columns',
    format: 'edgeList',
    afterLine: size.line,
    source: 0,
    target: 1,
    weight,
    directed: symmetry === 'general',
  };
}

/** The line of an adjacency list's header, or 0. In quotes, such names are ids. */
function adjacencyHeaderLine(table: Table, options: ReadOptions, isSpaced: boolean, job: ImportJob): number {
  const rows = table.head;
  const isAdjacency = options.format === 'adjacencyList';
  if (options.header === false || options.format === 'edgeList') return 0;
  if (options.header && isAdjacency) return (rows.find((row) => row.width > 1) ?? rows[0]).line;
  const index = rows.slice(0, MAX_TITLE_ROWS + 1).findIndex((row, at) => {
    const isHeader = namesNeighbors(textsIn(row)) || (isAdjacency && namesEnds(textsIn(row).slice(0, 2)));
    return isHeader && !isQuoted(row.cells[0]) && hasTitleAbove(rows, at, isSpaced);
  });
  if (index < 0) return 0;
  warnOfTitle(rows, index, job);
  job.warn(
    `Line ${rows[index].line}, ${showRow(rows[index])}, was read as a header. If it is data, set header: false.`,
  );
  return rows[index].line;
}

/** Decides what the rows mean, from the options first and the file second. It throws rather than guess. */
export function detectLayout(table: Table, options: ReadOptions, job: ImportJob): Layout {
  const rows = table.head;
  const { banner, delimiter } = table.dialect;
  const hasColumns = [options.source, options.target, options.weight].some((column) => column !== undefined);
  const saysMatrix = !hasColumns && (options.nodeIds === true || options.zeroWhenNoEdge === true);
  const format = options.format ?? (saysMatrix ? 'matrix' : undefined);
  const mayBeMatrix = format === 'matrix' || !(format || hasColumns);
  const isSpaced = delimiter === ' ';
  if (rows.length === 0) {
    return format === 'matrix'
      ? { kind: 'matrix', format, afterLine: 0 }
      : { kind: 'list', format: format ?? 'edgeList', afterLine: 0, weighted: options.weighted ?? false };
  }
  if (banner) return matrixMarketLayout(table, banner, options, job);
  const mayBeLabelled = mayBeMatrix && (format === 'matrix' || options.header !== false);
  const labelled = mayBeLabelled ? detectLabelledMatrix(table, { ...options, format }, job) : undefined;
  if (labelled) return labelled;

  if (format !== 'matrix') {
    const headerLine = hasColumns ? 0 : adjacencyHeaderLine(table, options, isSpaced, job);
    if (headerLine > 0) return detectList(table, headerLine, { ...options, format: 'adjacencyList' }, job);
    const header = format === 'adjacencyList' ? -1 : findHeader(rows, options, isSpaced);
    if (header >= 0) warnOfTitle(rows, header, job);
    if (header >= 0 || hasColumns) return chooseColumns(rows[header], rows[0], options, job);
  }

  const isWordsOverNumbers =
    !rows[0].cells.some(isNumber) &&
    !isQuoted(rows[0].cells[0]) &&
    rows.slice(1).every((row) => isNumber(row.cells[0] || '0'));
  const hasTitle =
    rows.length > 1 &&
    (isLoneTitle(rows) || (isWordsOverNumbers && (format === 'matrix' || (isSpaced && rows.length > 3))));
  if (hasTitle) warnOfTitle(rows, 1, job);
  const afterLine = hasTitle ? rows[0].line : 0;
  if (format === 'matrix' || (mayBeMatrix && isPlainMatrix(table, afterLine, options, job))) {
    return { kind: 'matrix', format: 'matrix', afterLine };
  }
  const lateHeader =
    options.header === false
      ? undefined
      : rows.find((row) => row.width > 1 && namesEnds(row.cells.slice(0, 3)));
  if (lateHeader && !format) {
    job.warn(
      `Line ${lateHeader.line}, ${showRow(lateHeader)}, was read as data. If it is the header, set source and target to its names.`,
    );
  }
  return detectList(table, afterLine, options, job);
}
