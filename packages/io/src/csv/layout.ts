import type { Cell } from './cells';

/** An edge on each row, in these columns. */
export interface ColumnsLayout {
  readonly kind: 'columns';
  readonly format: 'edgeList';
  /** The rows are those after this line. */
  readonly afterLine: number;
  /** The header's cells, one above each column. */
  readonly header?: Cell[];
  readonly source: number;
  readonly target: number;
  readonly weight?: number;
  /** The column that may say Directed or Undirected. */
  readonly type?: number;
  readonly directed?: boolean;
  /** What goes before the ids in each column, where the two sides are numbered apart. */
  readonly prefixes?: readonly [string, string];
  /** How many vertices the file declares on each side, numbered from 1. */
  readonly declared?: readonly number[];
}

/** A vertex on each row, with its attributes. */
export interface VerticesLayout {
  readonly kind: 'vertices';
  readonly format: 'vertexTable';
  readonly afterLine: number;
  readonly header?: Cell[];
  readonly id: number;
}

/** A vertex on each row, then its neighbours, each with a weight after it if `weighted`. */
export interface ListLayout {
  readonly kind: 'list';
  readonly format: 'edgeList' | 'adjacencyList';
  readonly afterLine: number;
  readonly weighted: boolean;
}

/** A grid of cells, which may have labels above the columns and before the rows. */
export interface MatrixLayout {
  readonly kind: 'matrix';
  readonly format: 'matrix';
  readonly afterLine: number;
  readonly labels?: string[];
  readonly hasRowLabels?: boolean;
}

/** What the rows of a file mean. */
export type Layout = ColumnsLayout | VerticesLayout | ListLayout | MatrixLayout;
