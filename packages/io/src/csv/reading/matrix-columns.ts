import { describe, preview } from '@livegraph/core/internal';
import type { ImportJob } from '../../importing/job';
import { folded, idIn, textIn } from '../cells';
import { isNumbering } from '../detection/profile';
import type { Table } from '../dialect/table';
import { isMissing, isNumber } from '../numbers';

/** The column of one vertex in a matrix. */
export interface MatrixColumn {
  readonly label: string;
  readonly fieldIndex: number;
}

/** What the cells of one column hold. */
export interface ColumnSurvey {
  hasEmpty: boolean;
  /** How many say NA or NaN. */
  unknowns: number;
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
  const contents = Array.from({ length }, () => ({
    hasEmpty: false,
    unknowns: 0,
    hasNumber: false,
    hasNonBinary: false,
  }));
  table.forEach(afterLine, ({ cells, width }) => {
    if (width > 0) rowLabels.add(idIn(cells[0]));
    else if (!countsEmptyRows) return;
    for (let index = 0; index < Math.min(length, cells.length); index++) {
      const column = contents[index];
      const text = textIn(cells[index]).trim();
      if (text === '') column.hasEmpty = true;
      else if (text === '0' || text === '1') column.hasNumber = true;
      else if (isMissing(text)) column.unknowns++;
      else {
        column.hasNumber ||= isNumber(cells[index]);
        column.hasNonBinary = true;
      }
    }
  });
  return { rowLabels, contents };
}

/** Which side of a square only numbers what the other names, as R and pandas do where a side has no names. */
export function numberedSide(
  headings: string[],
  rowLabels: ReadonlySet<string>,
): 'rows' | 'columns' | undefined {
  const rows = [...rowLabels];
  const forms = new Set(headings.map(folded));
  if (rows.length !== headings.length || rows.every((label) => forms.has(folded(label)))) return undefined;
  if (isNumbering(rows)) return 'rows';
  return ['', 'V', 'X'].some((prefix) => isNumbering(headings, prefix)) ? 'columns' : undefined;
}

/** For each heading that just one of these labels, and no other heading, is another spelling of: that label. */
function respellings(headings: string[], labels: string[]): Map<string, string> {
  const [byHeading, byLabel] = [headings, labels].map((texts) => {
    const sole = new Map<string, string | undefined>();
    for (const text of texts) sole.set(folded(text), sole.has(folded(text)) ? undefined : text);
    return sole;
  });
  const pairs = new Map<string, string>();
  for (const [form, heading] of byHeading) {
    const label = byLabel.get(form);
    if (heading !== undefined && label !== undefined) pairs.set(heading, label);
  }
  return pairs;
}

/**
 * The columns of a labelled matrix, named as their rows are, without any that hold remarks.
 * A column of numbers that has no row stays, since its row may have been lost.
 */
export function matchColumns(
  headings: string[],
  { rowLabels, contents }: MatrixSurvey,
  job: ImportJob,
): MatrixColumn[] {
  const headingSet = new Set(headings);
  const spellings = respellings(
    headings.filter((heading) => !rowLabels.has(heading)),
    [...rowLabels].filter((label) => !headingSet.has(label)),
  );
  for (const [heading, label] of spellings) {
    const example = `as ${describe(heading)} to ${describe(label)}`;
    job.warn(
      `Columns were matched to rows in another case, Unicode form or punctuation, ${example}.`,
      'spelling',
    );
  }
  const columns = headings.map((heading, index) => ({
    label: spellings.get(heading) ?? heading,
    fieldIndex: index + 1,
  }));
  const holdsRemarks = ({ label, fieldIndex }: MatrixColumn): boolean =>
    !rowLabels.has(label) && contents[fieldIndex].hasNonBinary && !contents[fieldIndex].hasNumber;
  const remarks = new Set(columns.filter(holdsRemarks));
  if (remarks.size > 0) {
    const names = preview(remarks, remarks.size, ({ label }) => describe(label));
    job.warn(`Ignored the column${remarks.size > 1 ? 's' : ''} ${names}, with text and no row.`);
  }
  return columns.filter((column) => !remarks.has(column));
}
