import type { DefaultEdge, DefaultGraph, Graph } from '@livegraph/core';
import { buildGraph } from '../importing/build-graph';
import { decode } from '../importing/decode';
import { Draft } from '../importing/draft';
import { faultAt, ImportJob } from '../importing/job';
import type { ImportOptions, ImportResult } from '../importing/options';
import { type CsvFormat, type CsvImportOptions, checkCsvOptions } from './csv-options';
import { detectLayout } from './detect-layout';
import { detectDialect } from './dialect';
import { readColumns, readList } from './read-lists';
import { readMatrix } from './read-matrix';
import { RowReader } from './row-reader';
import { warnOfSuspectHeader } from './suspect-header';
import { Table } from './table';

/** What `importCsv` gives. */
export interface CsvImportResult<G> extends ImportResult<G> {
  /** The layout that was given or detected. */
  readonly format: CsvFormat;
}

/**
 * Reads an edge list, adjacency list or matrix into a new multigraph with loops. It detects what the options leave
 * open, and throws `ImportError` for a file that is broken or has two plausible readings.
 */
export function importCsv<V = string, E = DefaultEdge<V>>(
  input: string | Uint8Array,
  options?: CsvImportOptions<V, E> & { readonly into?: undefined },
): CsvImportResult<DefaultGraph<V, E>>;
/** The same, into an existing graph. After an error that graph and its listeners are untouched. */
export function importCsv<V, E>(
  input: string | Uint8Array,
  options: CsvImportOptions<V, E>,
): CsvImportResult<Graph<V, E>>;
export function importCsv<V, E>(
  input: string | Uint8Array,
  options: CsvImportOptions<V, E> = {},
): CsvImportResult<Graph<V, E>> {
  checkCsvOptions('importCsv', options);
  const job = new ImportJob('importCsv', input?.length, options as ImportOptions<unknown, unknown>);
  const { draft, format } = readCsv(decode(input, options.encoding, job), options, job);
  return { graph: buildGraph(draft, options, job), format, warnings: job.warnings };
}

/** Reads a table or list into a draft. */
export function readCsv<V, E>(
  text: string,
  options: CsvImportOptions<V, E>,
  job: ImportJob,
): { draft: Draft<V, E>; format: CsvFormat } {
  const table = new Table(detectDialect(text, options, job));
  const layout = detectLayout(table, options, job);
  const draft = new Draft<V, E>(job, (_, line, message) => faultAt(line, 1, message), options.vertex);
  const reader = new RowReader(table, draft, options, job);
  if (layout.kind === 'columns') readColumns(reader, layout);
  else if (layout.kind === 'list') readList(reader, layout);
  else readMatrix(reader, layout);
  if (layout.kind === 'list' && options.header === undefined && table.head.length > 0) {
    warnOfSuspectHeader(table.head[0], draft, job);
  }
  if (draft.vertices.length === 0) job.warn('The file has no rows of data, so nothing was added.');
  return { draft, format: layout.format };
}
