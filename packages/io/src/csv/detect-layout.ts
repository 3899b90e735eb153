import type { ImportJob } from '../importing/job';
import { isQuoted, type Row, showRow, textsIn } from './cells';
import { chooseColumns } from './choose-columns';
import { namesEnds, namesNeighbors } from './column-names';
import type { ReadOptions } from './csv-options';
import { findHeader } from './detect-header';
import { detectList } from './detect-list';
import { detectLabelledMatrix, isPlainMatrix } from './detect-matrix';
import { firstWideIndex, hasLoneTitle, hasTitleAbove, MAX_TITLE_ROWS, warnOfTitle } from './detect-title';
import type { Layout } from './layout';
import { matrixMarketLayout } from './matrix-market';
import type { Table } from './table';

/** The line of an adjacency list's header, or 0. In quotes, such names are ids. */
function adjacencyHeaderLine(table: Table, options: ReadOptions, isSpaced: boolean, job: ImportJob): number {
  const rows = table.head;
  const isAdjacency = options.format === 'adjacencyList';
  if (options.header === false || options.format === 'edgeList') return 0;
  if (options.header && isAdjacency) return rows[firstWideIndex(rows)].line;
  const namesEdges = (row: Row): boolean => namesEnds(textsIn(row).slice(0, isAdjacency ? 2 : undefined));
  const index = rows
    .slice(0, MAX_TITLE_ROWS + 1)
    .findIndex(
      (row, at) =>
        (namesNeighbors(textsIn(row)) || namesEdges(row)) &&
        !isQuoted(row.cells[0]) &&
        hasTitleAbove(rows, at, isSpaced),
    );
  // Below an edge list's header come its rows, whatever words they hold.
  if (index < 0 || !(isAdjacency || namesNeighbors(textsIn(rows[index])))) return 0;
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

  const hasTitle = hasLoneTitle(rows, format, isSpaced);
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
