import type { ImportJob } from '../../importing/job';
import { showRow } from '../cells';
import type { ReadOptions } from '../csv-options';
import type { Table } from '../dialect/table';
import type { Layout, ListLayout } from '../layout';
import { chooseColumns, warnOfHeader } from './columns';
import { findHeading } from './heading';
import { detectList } from './lists';
import { detectMatrix } from './matrix';

/** Decides what the rows mean, from the options first and the file second. It throws rather than guess. */
export function detectLayout(table: Table, given: ReadOptions, job: ImportJob): Layout {
  const hasColumns = [given.source, given.target, given.weight].some((column) => column !== undefined);
  const format =
    given.format ?? (!hasColumns && (given.nodeIds || given.zeroWhenNoEdge) ? 'matrix' : undefined);
  const options = { ...given, format };
  const mayBe = (wanted: string): boolean => (format ? format === wanted : !hasColumns);
  const context = { table, options, job, mayBeMatrix: mayBe('matrix'), mayBeList: mayBe('adjacencyList') };
  if (table.head.length === 0) {
    if (format === 'matrix') return { kind: 'matrix', format, afterLine: 0 };
    if (format === 'vertexTable') return { kind: 'vertices', format, afterLine: 0, id: 0 };
    return { kind: 'list', format: format ?? 'edgeList', afterLine: 0, weighted: options.weighted ?? false };
  }
  const { kind, index } = findHeading(context);
  const [first, ...body] = table.head.slice(index);
  if (index > 0)
    job.warn(
      `Skipped the text above line ${first.line} as a title, starting with ${showRow(table.head[0])}.`,
    );
  const afterLine = kind ? first.line : (table.head[index - 1]?.line ?? 0);
  const matrix = context.mayBeMatrix && detectMatrix(context, kind, [first, ...body], afterLine);
  if (matrix) return matrix;
  if (kind === 'columns') return chooseColumns(context, first, body);
  if (hasColumns || format === 'vertexTable') return chooseColumns(context, undefined, [first, ...body]);
  if (!kind) return detectList(context, afterLine, format as ListLayout['format']);
  if (!options.header) warnOfHeader(first, job);
  return detectList(context, afterLine, 'adjacencyList');
}
