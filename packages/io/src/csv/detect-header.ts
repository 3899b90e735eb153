import { type Row, textIn, textsIn } from './cells';
import { columnsNamed, hasKnownName, namesEnds, stemOfPair } from './column-names';
import type { ReadOptions } from './csv-options';
import { firstWideIndex, hasTitleAbove, isStranger, MAX_TITLE_ROWS } from './detect-title';
import { isNumber } from './numbers';

/** Whether the first row's two words come nowhere else, and are like `source,friend` or `gene1,gene2`. */
function readsAsNames([first, ...body]: Row[]): boolean {
  const names = textsIn(first);
  if (names.length !== 2 || body.length === 0 || names.some(isNumber) || !isStranger(first, body))
    return false;
  if (body.some((row) => row.width > 2)) return false;
  const stem = stemOfPair(names);
  const isLikeIds = (row: Row): boolean => textsIn(row).some((id) => id.startsWith(stem as string));
  return hasKnownName(names) || (stem !== undefined && !body.some(isLikeIds));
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
  const first = firstWideIndex(rows);
  const isHeader =
    options.header ||
    wanted.length > 0 ||
    (first <= MAX_TITLE_ROWS && [standsOut, readsAsNames].some((test) => test(rows.slice(first))));
  return isHeader ? first : -1;
}

/** Split at spaces, a title such as "Trips from Rome to Oslo" has a header's words, with the real one below it. */
function fitsRows(rows: Row[], index: number): boolean {
  const next = rows[index + 1];
  return !next || next.width === rows[index].width || !namesEnds(textsIn(next));
}
