import { faultAt, type ImportJob } from '../importing/job';
import { idIn, isQuoted, type Row, textIn } from './cells';
import { isFractional, isNumber } from './numbers';
import type { Table } from './table';

/** What the fields of a list without a header look like, over the whole file. */
export interface ListSurvey {
  minWidth: number;
  maxWidth: number;
  /** The first row with more than two fields. */
  firstWide: Row | undefined;
  /** Whether some row has an even width, so that one of its targets would lack a weight. */
  hasUnpaired: boolean;
  /** Counts over the third, fifth and later odd fields, where weights would stand. */
  weights: { all: number; numbers: number; fractions: number; bareFractions: number };
  /** Counts over the other fields. */
  ids: { numbers: number; bareFractions: number };
}

/** Reads the rows after a line once. */
export function surveyList(table: Table, afterLine: number, job: ImportJob): ListSurvey {
  const survey: ListSurvey = {
    minWidth: Infinity,
    maxWidth: 0,
    firstWide: undefined,
    hasUnpaired: false,
    weights: { all: 0, numbers: 0, fractions: 0, bareFractions: 0 },
    ids: { numbers: 0, bareFractions: 0 },
  };
  const { weights, ids } = survey;
  let rowsWithEdges = 0;
  table.forEach(afterLine, (row) => {
    const { cells, width } = row;
    if (width === 0) return;
    // A file that is sure to be refused is not worth reading to its end.
    if (width > 1 && ++rowsWithEdges > job.limits.maxEdges)
      throw faultAt(row.line, 1, job.pastLimit('maxEdges', 'edges'));
    survey.minWidth = Math.min(survey.minWidth, width);
    survey.maxWidth = Math.max(survey.maxWidth, width);
    survey.hasUnpaired ||= width % 2 === 0;
    if (width <= 2) return;
    survey.firstWide ??= row;
    for (let index = 0; index < width; index++) {
      const isWeight = index > 0 && index % 2 === 0;
      if (isWeight) weights.all++;
      if (!isNumber(cells[index])) continue;
      const counts = isWeight ? weights : ids;
      counts.numbers++;
      if (!isFractional(cells[index])) continue;
      if (isWeight) weights.fractions++;
      if (!isQuoted(cells[index])) counts.bareFractions++;
    }
  });
  return survey;
}

/** The shape of a file that may be a matrix without labels. */
export interface GridSurvey {
  /** Rows with something in them, and rows of nothing but delimiters. */
  filledRows: number;
  emptyRows: number;
  /** Whether a filled row comes after an empty one. */
  hasInnerEmptyRow: boolean;
  maxWidth: number;
  minLength: number;
  /** Whether a filled row has a blank before its last value. */
  hasGaps: boolean;
  hasZero: boolean;
}

/** Reads the rows after a line once. */
export function surveyGrid(table: Table, afterLine: number): GridSurvey {
  const survey = {
    filledRows: 0,
    emptyRows: 0,
    hasInnerEmptyRow: false,
    maxWidth: 0,
    minLength: Infinity,
    hasGaps: false,
    hasZero: false,
  };
  table.forEach(afterLine, ({ cells, width }) => {
    if (width === 0) {
      survey.emptyRows++;
      return;
    }
    survey.filledRows++;
    survey.hasInnerEmptyRow ||= survey.emptyRows > 0;
    survey.maxWidth = Math.max(survey.maxWidth, width);
    survey.minLength = Math.min(survey.minLength, cells.length);
    survey.hasGaps ||= cells.slice(0, width).some((cell) => textIn(cell) === '');
    survey.hasZero ||= cells.some((cell) => textIn(cell) === '0');
  });
  return survey;
}

/** What the cells of one column hold. */
export interface ColumnSurvey {
  hasEmpty: boolean;
  hasNumber: boolean;
  /** Whether a filled cell is other than `0` or `1`. */
  hasNonBinary: boolean;
}

/** The contents of a matrix. */
export interface MatrixSurvey {
  /** The ids that its rows start with. */
  readonly rowLabels: Set<string>;
  /** One for each field of a row. */
  readonly contents: ColumnSurvey[];
}

/** Reads the rows after a line once, up to `length` fields of each. */
export function surveyMatrix(
  table: Table,
  afterLine: number,
  length: number,
  countsEmptyRows: boolean,
): MatrixSurvey {
  const rowLabels = new Set<string>();
  const contents = Array.from({ length }, () => ({ hasEmpty: false, hasNumber: false, hasNonBinary: false }));
  table.forEach(afterLine, ({ cells, width }) => {
    if (width > 0) rowLabels.add(idIn(cells[0]));
    else if (!countsEmptyRows) return;
    for (let index = 0; index < Math.min(length, cells.length); index++) {
      const column = contents[index];
      const text = textIn(cells[index]).trim();
      column.hasEmpty ||= text === '';
      column.hasNumber ||= text !== '' && isNumber(cells[index]);
      column.hasNonBinary ||= text !== '' && text !== '0' && text !== '1';
    }
  });
  return { rowLabels, contents };
}
