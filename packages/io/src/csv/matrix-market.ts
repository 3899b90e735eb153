import { faultAt, type ImportJob } from '../importing/job';
import { showRow } from './cells';
import type { ReadOptions } from './csv-options';
import type { ColumnsLayout } from './layout';
import type { Table } from './table';

/** The layout that a Matrix Market banner announces. It checks the size line against the entries. */
export function matrixMarketLayout(
  table: Table,
  banner: string[],
  options: ReadOptions,
  job: ImportJob,
): ColumnsLayout {
  const [, , storage, field, symmetry = 'general'] = banner;
  const [size] = table.head;
  if (storage !== 'coordinate' || field === 'complex' || !['general', 'symmetric'].includes(symmetry)) {
    throw faultAt(
      1,
      1,
      `"${banner.join(' ')}" is not a graph that can be read. Save it as a real or pattern coordinate matrix, general or symmetric.`,
    );
  }
  if (size.width !== 3)
    throw faultAt(
      size.line,
      1,
      `${showRow(size)} should give the numbers of rows, columns and entries. Add that line.`,
    );
  if (size.cells[0] !== size.cells[1])
    job.warn('The matrix is not square. A row and a column with one number were read as one vertex.');
  let entries = 0;
  table.forEach(size.line, (row) => {
    if (row.width > 0) entries++;
  });
  if (entries !== Number(size.cells[2]))
    job.warn(`Line ${size.line} announces ${size.cells[2]} entries, but the file has ${entries}.`);
  const weight = (options.weighted ?? field !== 'pattern') ? 2 : undefined;
  return {
    kind: 'columns',
    format: 'edgeList',
    afterLine: size.line,
    source: 0,
    target: 1,
    weight,
    directed: symmetry === 'general',
  };
}
