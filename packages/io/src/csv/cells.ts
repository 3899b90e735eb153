import { describe, preview } from '@livegraph/core/internal';

/** One field of a row: trimmed if it was bare, and whole, after a leading `"` as a mark, if it was quoted. */
export type Cell = string;

/** A row that is not a blank line. */
export interface Row {
  readonly cells: Cell[];
  readonly line: number;
  /** The number of cells up to the last that is not blank. */
  readonly width: number;
}

/** What a spreadsheet would run, also behind apostrophes, so that guarding can be undone exactly. */
const FORMULA = /^'*(?:\s*[=+\-@]|[\t\r])/;

/** Whether the field was in quotes. */
export function isQuoted(cell: Cell): boolean {
  return cell[0] === '"';
}

/** The field's content. A field past the end of its row is empty. */
export function textIn(cell: Cell = ''): string {
  return isQuoted(cell) ? cell.slice(1) : cell;
}

/** Whether the field holds nothing but white space. */
export function isBlank(cell: Cell): boolean {
  return textIn(cell).trim() === '';
}

/** The id in a field, without the apostrophe that keeps a spreadsheet from running it. */
export function idIn(cell: Cell): string {
  const text = textIn(cell);
  return text[0] === "'" && FORMULA.test(text) ? text.slice(1) : text;
}

/** The id as text that a spreadsheet will not run. */
export function guarded(id: string): string {
  return FORMULA.test(id) ? `'${id}` : id;
}

/** The texts of a row's fields. */
export function textsIn(row: Row): string[] {
  return row.cells.slice(0, row.width).map((cell) => textIn(cell));
}

/** A row as messages show it. */
export function showRow(row: Row): string {
  return preview(textsIn(row), row.width, describe, 40);
}

/** What a text is, if that value would be written back the same. So `007` and `1.0` are strings. */
export function typeOfText(text: string): 'number' | 'boolean' | 'string' {
  if (text === 'true' || text === 'false') return 'boolean';
  return text === '-0' || String(Number(text)) === text ? 'number' : 'string';
}

/** What a field in Gephi's Type column says, if it is a direction. */
export function directionIn(cell: Cell): 'directed' | 'undirected' | undefined {
  const word = textIn(cell).trim().toLowerCase();
  return word === 'directed' || word === 'undirected' ? word : undefined;
}

/** A label without what may differ between a matrix's header and its rows: case, Unicode form, and R's respelling. */
export function folded(label: string): string {
  const plain = label.toUpperCase().toLowerCase().normalize('NFC');
  return plain.replace(/^x(?=\d)/, '').replace(/[^\p{L}\p{N}_]/gu, '.');
}
