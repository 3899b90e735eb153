import { describe } from '@livegraph/core/internal';
import { faultAt } from '../../importing/job';
import { isQuoted, type Row } from '../cells';
import { SPACES, WIDE_GAPS } from './delimiter';
import type { Dialect } from './dialect';

const GAPS = new Map([
  [SPACES, /[ \t]+/],
  [WIDE_GAPS, /[ \t]{2,}|\t/],
]);

/** Trims a bare field. One that then starts with a quote, after odd padding, gets a mark to keep that quote. */
function bare(field: string): string {
  const text = field.trim();
  return isQuoted(text) ? `"${text}` : text;
}

/**
 * Splits a file into rows, one at a time. CSV libraries neither say which fields were quoted, nor take mixed line ends,
 * padded quotes or runs of spaces, and rewriting a file for one costs several times its size.
 */
export class RowSplitter {
  /** The offset that has been reached. */
  at = 0;
  #line: number;
  readonly #text: string;
  readonly #comment: string | undefined;
  readonly #separator: string | RegExp;
  readonly #maxFields: number;
  readonly #lineEnd = /[\r\n]|$/g;
  /** Finds the end of a field, and captures it if it is a delimiter. */
  readonly #fieldEnd: RegExp;
  readonly #padding: RegExp;

  constructor({ body, firstLine, delimiter, comment }: Dialect, maxFields: number) {
    const gap = GAPS.get(delimiter);
    this.#text = body;
    this.#line = firstLine;
    this.#comment = comment;
    this.#separator = gap ?? delimiter;
    this.#maxFields = maxFields;
    this.#fieldEnd = new RegExp(
      `(${gap?.source ?? delimiter.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')})|[\\r\\n]|$`,
      'g',
    );
    this.#padding = delimiter.includes('\t') ? / */y : /[ \t]*/y;
  }

  /** The next row that is not a blank line or a comment. */
  next(): Row | undefined {
    const text = this.#text;
    while (this.at < text.length) {
      const line = this.#line;
      const cells = this.#cells();
      this.at += text.startsWith('\r\n', this.at) ? 2 : 1;
      this.#line++;
      if (cells.length > this.#maxFields) {
        const remedy =
          'Check the line ends and the delimiter, or raise limits.maxEdges, of which that is a fifth';
        throw faultAt(line, cells.length, `The row has more than ${this.#maxFields} fields. ${remedy}.`);
      }
      let width = cells.length;
      while (width > 0 && cells[width - 1] === '') width--;
      if (width > 0 || cells.length > 1) return { cells, line, width };
    }
    return undefined;
  }

  /** Reads up to the row's line end. */
  #cells(): string[] {
    const text = this.#text;
    const isComment = this.#comment !== undefined && text.startsWith(this.#comment, this.at);
    if (typeof this.#separator !== 'string') this.at = this.#afterPadding(this.at);
    this.#lineEnd.lastIndex = this.at;
    const end = (this.#lineEnd.exec(text) as RegExpExecArray).index;
    const line = isComment ? '' : text.slice(this.at, end);
    if (line.includes('"')) return this.#cellsWithQuotes();
    this.at = end;
    const cells = line.split(this.#separator, this.#maxFields + 1);
    for (let index = 0; index < cells.length; index++) cells[index] = cells[index].trim();
    return cells;
  }

  #cellsWithQuotes(): string[] {
    const text = this.#text;
    const cells: string[] = [];
    while (cells.length <= this.#maxFields) {
      const start = this.#afterPadding(this.at);
      const isInQuotes = text[start] === '"' && this.#endOfField(this.at).index > start;
      const closing = isInQuotes ? this.#closingQuote(start) : -1;
      const { index: end, 1: delimiter } = this.#endOfField(isInQuotes ? closing + 1 : this.at);
      if (isInQuotes) {
        if (closing < 0 || this.#afterPadding(closing + 1) < end)
          throw this.#unclosed(start, cells.length + 1);
        const cell = `"${text.slice(start + 1, closing).replaceAll('""', '"')}`;
        for (const _ of /[\r\n]/.test(cell) ? cell.matchAll(/\r\n?|\n/g) : []) this.#line++;
        cells.push(cell);
      } else cells.push(bare(text.slice(this.at, end)));
      this.at = end + (delimiter?.length ?? 0);
      if (delimiter === undefined) break;
    }
    return cells;
  }

  #afterPadding(from: number): number {
    this.#padding.lastIndex = from;
    this.#padding.test(this.#text);
    return this.#padding.lastIndex;
  }

  #endOfField(from: number): RegExpExecArray {
    this.#fieldEnd.lastIndex = from;
    return this.#fieldEnd.exec(this.#text) as RegExpExecArray;
  }

  #closingQuote(opening: number): number {
    let at = this.#text.indexOf('"', opening + 1);
    while (at >= 0 && this.#text[at + 1] === '"') at = this.#text.indexOf('"', at + 2);
    return at;
  }

  #unclosed(start: number, field: number): Error {
    const [shown] = this.#text.slice(start, start + 100).split(/[\r\n]/);
    return faultAt(
      this.#line,
      field,
      `The quote in ${describe(shown)} is not closed at the end of a field. Close it, double any quote inside it, or set delimiter.`,
    );
  }
}
