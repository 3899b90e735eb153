import { describe } from '@livegraph/core/internal';
import { faultAt, type ImportJob } from '../importing/job';
import { type Row, showRow, textsIn } from './cells';
import { columnsFor, columnsNamed, type Role } from './column-names';
import type { ReadOptions } from './csv-options';
import type { ColumnsLayout } from './layout';

/** Chooses the columns of an edge list, from the options and the header if there is one. */
export function chooseColumns(
  header: Row | undefined,
  first: Row,
  options: ReadOptions,
  job: ImportJob,
): ColumnsLayout {
  const names = header ? textsIn(header).map((name) => name.trim()) : [];
  const { line, width } = header ?? first;
  const found = header
    ? `The columns are ${showRow(header)}.`
    : `There is no header, and the row has ${width} fields.`;
  const columnOf = (role: Role): number | undefined => {
    const given = role === 'type' ? undefined : options[role];
    const matches = typeof given === 'string' ? columnsNamed(given, names) : columnsFor(role, names);
    if (typeof given === 'number' && given < (header ?? first).cells.length) return given;
    if (given !== undefined && (typeof given === 'number' || matches.length === 0)) {
      throw faultAt(line, 1, `There is no column ${describe(given)}. ${found} Set ${role} to one of them.`);
    }
    if (matches.length < 2 || role === 'type') return matches[0];
    throw faultAt(
      line,
      matches[1] + 1,
      `Several columns are named ${describe(names[matches[0]])}. Set ${role} to an index from 0.`,
    );
  };
  let [source, target] = [columnOf('source'), columnOf('target')];
  // Where one of two columns is called weight, an end is missing, and taking them in order would hide that.
  const isPositional =
    !header || (width === 2 && columnsFor('weight', names).length === 0) || options.header === true;
  if (isPositional && (source === undefined || target === undefined)) {
    source ??= target === 0 ? 1 : 0;
    target ??= source === 1 ? 0 : 1;
    if (header && !options.header) {
      job.warn(
        `Line ${line}, ${showRow(header)}, was read as a header. If it is an edge, set header: false.`,
      );
    }
  }
  if (source === undefined || target === undefined || source === target) {
    throw faultAt(
      line,
      1,
      `It is not clear which two columns hold the ends of each edge. ${found} Set source and target.`,
    );
  }
  let weight = options.weighted === false ? undefined : columnOf('weight');
  const others = [...Array(width).keys()].filter((column) => ![source, target, weight].includes(column));
  if (weight === undefined && options.weighted) {
    if (others.length !== 1)
      throw faultAt(line, 1, `It is not clear which column holds the weights. ${found} Set weight.`);
    weight = others.pop();
  }
  const type = columnOf('type');
  const ignored = others
    .filter((column) => column !== type)
    .map((column) => describe(names[column] ?? column));
  if (ignored.length > 0 && !('edge' in options)) {
    job.warn(`Ignored the ${ignored.length > 1 ? 'columns' : 'column'} ${ignored.slice(0, 30).join(', ')}.`);
  }
  return {
    kind: 'columns',
    format: 'edgeList',
    afterLine: header?.line ?? 0,
    names: header && names,
    source,
    target,
    weight,
    type,
  };
}
