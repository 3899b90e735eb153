import type { ImportError } from '@livegraph/core';
import { describe } from '@livegraph/core/internal';
import { faultAt, type ImportJob } from '../importing/job';
import { type Row, showRow, textIn, textsIn } from './cells';
import type { ReadOptions } from './csv-options';
import type { ColumnsLayout, ListLayout } from './layout';
import { type ListSurvey, surveyList } from './survey';
import type { Table } from './table';

/** Whether at least half the values of each field after the second are also found among the first two. */
function extrasAreVertices(rows: Row[], width: number): boolean {
  const ends = new Set(rows.flatMap((row) => textsIn(row).slice(0, 2)));
  for (let column = 2; column < width; column++) {
    const values = [...new Set(rows.map((row) => textIn(row.cells[column])))];
    if (values.filter((value) => ends.has(value)).length * 2 < values.length) return false;
  }
  return true;
}

/** Whether the fields where weights would stand are plainly not ids. */
function looksWeighted(
  { weights, ids, maxWidth, hasUnpaired }: ListSurvey,
  format: ReadOptions['format'],
): boolean {
  if (weights.numbers === 0) return false;
  if (format === 'adjacencyList')
    return weights.bareFractions === weights.all && ids.bareFractions === 0 && !hasUnpaired;
  if (weights.fractions > 0 && ids.bareFractions === 0) return true;
  return ids.numbers === 0 && (maxWidth === 3 || !hasUnpaired);
}

function twoReadings(row: Row, isNumeric: boolean): ImportError {
  const [source, target, third] = textsIn(row).map(describe);
  const [meaning, option] = isNumeric
    ? [`with the weight ${third}`, 'weighted: true']
    : ['with further columns', 'source: 0 and target: 1'];
  return faultAt(
    row.line,
    3,
    `${showRow(row)} could be one edge ${source} → ${target} ${meaning}, or also a second neighbour, ${source} → ${third}. ` +
      `Set ${option} for the first, or format: 'adjacencyList' for the second. If the row names columns, set source and target to names; for a matrix, set format: 'matrix'.`,
  );
}

/** Decides what the fields after the second mean in a list without a header. */
export function detectList(
  table: Table,
  afterLine: number,
  options: ReadOptions,
  job: ImportJob,
): ListLayout | ColumnsLayout {
  const list = (format: ListLayout['format'], weighted: boolean): ListLayout => ({
    kind: 'list',
    format: options.format === 'adjacencyList' ? options.format : format,
    afterLine,
    weighted,
  });
  const { weighted } = options;
  const format = options.format as ListLayout['format'] | undefined;
  if (format === 'adjacencyList' && weighted !== undefined) return list(format, weighted);
  const survey = surveyList(table, afterLine, job);
  const { firstWide, minWidth, maxWidth, weights, hasUnpaired } = survey;
  if (!firstWide) return list('edgeList', weighted ?? false);

  const where = `In line ${firstWide.line}, ${showRow(firstWide)},`;
  const isNumeric = weights.numbers === weights.all;
  const isUniform = minWidth === maxWidth;
  const hasOneEdgeARow = format === 'edgeList' && maxWidth === 3 && isUniform && isNumeric;
  const hasExtraColumns = isUniform && maxWidth % 2 === 0 && table.head.length > 1;
  if (weighted ?? (hasOneEdgeARow || (looksWeighted(survey, format) && !hasExtraColumns))) {
    if (!weighted)
      job.warn(`${where} the third field was read as a weight. If it is a neighbour, set weighted: false.`);
    return list(format ?? (maxWidth === 3 && minWidth > 1 ? 'edgeList' : 'adjacencyList'), true);
  }
  if (format === 'adjacencyList') {
    if (isNumeric && weights.fractions > 0)
      job.warn(`${where} the third field was read as a neighbour. If it is a weight, set weighted: true.`);
    return list(format, false);
  }

  const rows = table.head.filter((row) => row.line > afterLine);
  const mayBeColumns = isUniform && !extrasAreVertices(rows, maxWidth);
  if (format === 'edgeList' && mayBeColumns && rows.length > 1) {
    job.warn(
      `${where} the fields after the second were ignored. If they are neighbours, set format: 'adjacencyList'.`,
    );
    return { kind: 'columns', format, afterLine, source: 0, target: 1 };
  }
  const mayBeWeights = isNumeric && (isUniform || !hasUnpaired);
  if (!format && weighted === undefined && (mayBeWeights || mayBeColumns))
    throw twoReadings(firstWide, isNumeric && !hasUnpaired);
  job.warn(
    `${where} all fields after the first were read as its neighbours. If they are columns, set source and target.`,
  );
  return list(format ?? 'adjacencyList', false);
}
