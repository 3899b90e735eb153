import type { ImportJob } from '../../importing/job';
import type { ReadOptions } from '../csv-options';
import type { Table } from '../dialect/table';

/** What every step of detection goes by. */
export interface Context {
  readonly table: Table;
  readonly options: ReadOptions;
  readonly job: ImportJob;
  /** Whether the options leave room for a matrix, and for an adjacency list. */
  readonly mayBeMatrix: boolean;
  readonly mayBeList: boolean;
}

/** A header is a matrix's `labels`, or names an adjacency list's `neighbors`, or `columns`. */
export type HeaderKind = 'labels' | 'neighbors' | 'columns' | undefined;
