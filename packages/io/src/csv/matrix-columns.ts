import { describe, preview } from '@livegraph/core/internal';
import type { ImportJob } from '../importing/job';
import type { MatrixSurvey } from './survey';

/** The column of one vertex in a matrix. */
export interface MatrixColumn {
  readonly label: string;
  readonly fieldIndex: number;
}

/** The label without what may differ between a header and the rows: its case and Unicode form. */
export function folded(label: string): string {
  return label.toUpperCase().toLowerCase().normalize('NFC');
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
    job.warn(`Columns were matched to rows in another case or Unicode form, ${example}.`, 'spelling');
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
