/** An edge on each row, in these columns. */
export interface ColumnsLayout {
  readonly kind: 'columns';
  readonly format: 'edgeList';
  /** The rows are those after this line. */
  readonly afterLine: number;
  readonly names?: string[];
  readonly source: number;
  readonly target: number;
  readonly weight?: number;
  readonly type?: number;
  readonly directed?: boolean;
}

/** A vertex on each row, then its neighbours, each with a weight after it if `weighted`. */
export interface ListLayout {
  readonly kind: 'list';
  readonly format: 'edgeList' | 'adjacencyList';
  readonly afterLine: number;
  readonly weighted: boolean;
}

/** A square of cells, with labels in a header and a first column, or with none. */
export interface MatrixLayout {
  readonly kind: 'matrix';
  readonly format: 'matrix';
  readonly afterLine: number;
  readonly labels?: string[];
}

/** What the rows of a file mean. */
export type Layout = ColumnsLayout | ListLayout | MatrixLayout;
