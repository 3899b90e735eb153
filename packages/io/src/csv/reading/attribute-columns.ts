import { detached, type Fields, setField } from '../../importing/draft';
import type { ImportJob } from '../../importing/job';
import { type Cell, idIn, isQuoted, type Row, textIn, typeOfText } from '../cells';

interface Column {
  readonly name: string;
  /** Whether it is left out: it has no name, or the name of an earlier one. */
  readonly isDropped: boolean;
  /** What all its cells would be written back from, which is known only after the last. */
  type: ReturnType<typeof typeOfText>;
  hasQuotes: boolean;
}

/** Makes attributes of the cells that are not ends, weights or ids. */
export class AttributeColumns {
  readonly #header: Cell[] | undefined;
  readonly #job: ImportJob;
  readonly #seesRows: boolean;
  readonly #warnedOf = new Set<number>();
  readonly #columns: Column[] = [];
  readonly #names = new Set<string>();
  readonly #records: Fields[] = [];
  /** Quotes say that a cell is text, unless the file quotes everything. */
  #quotesMeanText: boolean;

  /** If the user's own function `seesRows`, no column is lost. */
  constructor(header: Cell[] | undefined, job: ImportJob, seesRows: boolean) {
    this.#seesRows = seesRows;
    this.#header = header;
    this.#job = job;
    this.#quotesMeanText = header?.some((cell) => cell !== '' && !isQuoted(cell)) ?? false;
  }

  /** The attributes of a row, as text until `finish`. `isTaken` tells which cells mean something else. */
  read({ cells, width }: Row, isTaken: (index: number) => boolean): Fields | undefined {
    let fields: Fields | undefined;
    for (let index = 0; index < width; index++) {
      const cell = cells[index];
      if (cell === '') continue;
      this.#quotesMeanText ||= !isQuoted(cell);
      if (isTaken(index) || (cell === '"' && !this.#quotesMeanText)) continue;
      this.#columns[index] ??= this.#columnAt(index, typeOfText(idIn(cell)));
      const column = this.#columns[index];
      if (column.isDropped) continue;
      const text = idIn(cell);
      if (column.type !== 'string' && column.type !== typeOfText(text)) column.type = 'string';
      column.hasQuotes ||= isQuoted(cell);
      fields ??= {};
      setField(fields, column.name, detached(text));
    }
    if (fields) this.#records.push(fields);
    return fields;
  }

  /** Where no attributes are kept, the header already says which columns are lost. */
  warnAhead(isTaken: (index: number) => boolean): void {
    if (!this.#job.keepsAttributes)
      this.#warnOf([...(this.#header?.keys() ?? [])].filter((index) => !isTaken(index)));
  }

  /** Gives the columns their types, and warns of those that were dropped. */
  finish(): void {
    this.#warnOf(this.#columns.flatMap(({ isDropped }, index) => (isDropped ? [index] : [])));
    const typed = new Map<string, Column['type']>();
    for (const column of this.#columns.filter(({ isDropped, type }) => !isDropped && type !== 'string'))
      if (!(column.hasQuotes && this.#quotesMeanText)) typed.set(column.name, column.type);
    for (const fields of typed.size > 0 ? this.#records : []) {
      for (const name in fields) {
        const type = typed.get(name);
        if (type) setField(fields, name, type === 'number' ? Number(fields[name]) : fields[name] === 'true');
      }
    }
  }

  #warnOf(indexes: number[]): void {
    const fresh = indexes.filter((index) => this.#warnedOf.size < this.#warnedOf.add(index).size);
    const names = new Set(fresh.map((index) => (this.#header ? textIn(this.#header[index]) : index)));
    if (!this.#seesRows) this.#job.warnIgnored(names.size > 1 ? 'the columns' : 'the column', names);
  }

  #columnAt(index: number, type: Column['type']): Column {
    const name = this.#header ? detached(idIn(this.#header[index] ?? '')) : String(index);
    const isUsable =
      textIn(this.#header?.[index] ?? name) !== '' && this.#names.size < this.#names.add(name).size;
    return { name, isDropped: !this.#job.keepsAttributes || !isUsable, type, hasQuotes: false };
  }
}
