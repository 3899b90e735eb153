import Papa from 'papaparse';
import { isQuoted, type Row } from './cells';
import type { Dialect } from './dialect';
import { normalize } from './normalize';

const HEAD_ROWS = 200;
const MIN_CHUNK_LENGTH = 65_536;
/** Papa Parse recurses for each chunk, and reads an unfinished row again with the next. */
const MAX_CHUNKS = 64;

/** The rows of a file. They are split anew for each pass, so memory follows the graph and not the file. */
export class Table {
  /** The first rows with something in them, to detect the layout from. */
  readonly head: Row[] = [];
  readonly dialect: Dialect;
  readonly #text: string;
  readonly #delimiter: string;

  constructor(dialect: Dialect) {
    const { text, delimiter } = normalize(dialect);
    this.dialect = dialect;
    this.#text = text;
    this.#delimiter = delimiter;
    this.#scan((row) => row.width === 0 || this.head.push(row) < HEAD_ROWS);
  }

  /** Visits the rows after a line, those of nothing but delimiters included. */
  forEach(afterLine: number, visit: (row: Row) => void, onProgress?: (fraction: number) => void): void {
    this.#scan((row) => {
      if (row.line > afterLine) visit(row);
      return true;
    }, onProgress);
  }

  #scan(goesOn: (row: Row) => boolean, onProgress?: (fraction: number) => void): void {
    let nextLine = this.dialect.firstLine;
    const chunk = ({ data, meta }: Papa.ParseResult<string[]>, parser: Papa.Parser): void => {
      for (const cells of data) {
        const line = nextLine++;
        let width = 0;
        for (let index = 0; index < cells.length; index++) {
          if (isQuoted(cells[index])) nextLine += cells[index].match(/\r\n|\r|\n/g)?.length ?? 0;
          else cells[index] = bare(cells[index]);
          if (cells[index] !== '') width = index + 1;
        }
        if ((width > 0 || cells.length > 1) && !goesOn({ cells, line, width })) {
          parser.abort();
          return;
        }
      }
      onProgress?.(Math.min(1, meta.cursor / this.#text.length));
    };
    const chunkSize = Math.max(MIN_CHUNK_LENGTH, Math.ceil(this.#text.length / MAX_CHUNKS));
    // The typings offer `chunk` for files only, but strings stream the same way, and synchronously.
    if (this.#text)
      Papa.parse(this.#text, {
        delimiter: this.#delimiter,
        newline: '\n',
        chunkSize,
        chunk,
      } as Papa.ParseConfig);
  }
}

/** Trims a bare field. One that then starts with a quote, after odd padding, gets a mark to keep that quote. */
function bare(field: string): string {
  const text = field.trim();
  return isQuoted(text) ? `"${text}` : text;
}
