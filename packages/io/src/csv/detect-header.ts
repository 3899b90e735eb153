import { describe } from '@livegraph/core/internal';
import { faultAt, type ImportJob } from '../import-job';
import { isQuoted, type Row, showRow, textIn, textsIn } from './cells';
import { columnsFor, columnsNamed, namesEnds, type Role } from './column-names';
import type { ReadOptions } from './csv-options';
import type { ColumnsLayout } from './layout';
import { isNumber } from './numbers';

/** The most rows that may stand above a header. */
export const MAX_TITLE_ROWS = 10;

/** Whether the rows above `rows[index]` read as a title, and not as data. */
export function hasTitleAbove(rows: Row[], index: number, isSpaced: boolean): boolean {
  const header = rows[index];
  const isSetApart = index > 0 && header.line > rows[index - 1].line + 1;
  const isTable = rows.slice(index).every((row) => row.width <= header.width + 1);
  const isProse = (row: Row): boolean =>
    isSpaced ? row.width !== header.width && isTable : /\s|:$/.test(row.cells[0]);
  return rows.slice(0, index).every((row) => row.width === 1 || isProse(row) || (isSetApart && index < 4));
}

/** Says that the rows above `rows[index]` were skipped. */
export function warnOfTitle(rows: Row[], index: number, job: ImportJob): void {
  if (index === 0) return;
  job.warn(`Skipped the text above line ${rows[index].line} as a title, starting with ${showRow(rows[0])}.`);
}

/** Whether the first row is words of its own above a column of numbers. */
function standsOut([first, ...body]: Row[]): boolean {
  const names = textsIn(first);
  if (names.length < 2 || first.cells.some(isNumber) || body.some((row) => row.width > first.cells.length))
    return false;
  if (body.some((row) => row.cells.slice(0, 2).some((cell) => cell !== '' && names.includes(textIn(cell)))))
    return false;
  const isNumeric = (column: number): boolean => body.every((row) => isNumber(row.cells[column] ?? ''));
  const numeric = names.filter((_, column) => isNumeric(column)).length;
  return numeric > 0 && body.length >= (names.length > 2 ? 1 : 4 - numeric);
}

/** The index among `rows` of an edge list's header, or -1. */
export function findHeader(rows: Row[], options: ReadOptions, isSpaced: boolean): number {
  if (options.header === false) return -1;
  const wanted = [options.source, options.target, options.weight].filter((name) => typeof name === 'string');
  const namesColumns = (row: Row, index: number): boolean =>
    wanted.length > 0
      ? wanted.every((name) => columnsNamed(name, textsIn(row)).length > 0)
      : namesEnds(textsIn(row)) &&
        hasTitleAbove(rows, index, isSpaced) &&
        (!isSpaced || fitsRows(rows, index));
  const named = rows.slice(0, MAX_TITLE_ROWS + 1).findIndex(namesColumns);
  if (named >= 0) return named;
  const first = Math.max(
    0,
    rows.findIndex((row) => row.width > 1),
  );
  const isHeader =
    options.header || wanted.length > 0 || (first <= MAX_TITLE_ROWS && standsOut(rows.slice(first)));
  return isHeader ? first : -1;
}

/** Split at spaces, a title such as "Trips from Rome to Oslo" has a header's words, with the real one below it. */
function fitsRows(rows: Row[], index: number): boolean {
  const next = rows[index + 1];
  return !next || next.width === rows[index].width || !namesEnds(textsIn(next));
}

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

/** Whether the first row is a phrase on its own, above rows whose ids have no spaces. */
export function isLoneTitle([first, ...body]: Row[]): boolean {
  const isPhrase = (cell: string): boolean => /\s/.test(cell);
  if (first.width !== 1 || isQuoted(first.cells[0]) || !isPhrase(first.cells[0])) return false;
  const isSetApart = body.length > 0 && body[0].line > first.line + 1 && body[1]?.line === body[0].line + 1;
  if (body.some((row) => row.cells.includes(first.cells[0]))) return false;
  return body.some((row) => row.width > 1) && (isSetApart || !body.some((row) => row.cells.some(isPhrase)));
}
