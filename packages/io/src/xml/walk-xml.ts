import { describe } from '@livegraph/core/internal';
import { faultAt, type ImportJob, positionAt } from '../importing/job';
import { newParser } from './saxes';

/** The attributes of a tag, by the names that are written. */
export type Tag = Readonly<Record<string, string | undefined>>;

/** Reads one element. */
export interface Visitor {
  /** Gives the visitor for a child, by its local name. Without one, the child is skipped and warned of. */
  child?(name: string, tag: Tag): Visitor | undefined;
  /** Called at the end tag, with the text that stands directly in the element. */
  text?(text: string): void;
  end?(): void;
}

/** Passes over an element and all in it, with no warning. */
export const SKIP: Visitor = { child: () => SKIP };

const CHUNK_LENGTH = 1 << 18;

function remedyFor(problem: string): string {
  if (problem.includes('entity'))
    return 'Write & as &amp;, and other characters as themselves: entities from a DTD are never expanded';
  return problem.includes('disallowed character')
    ? 'Remove it, or write it as XML requires'
    : 'Correct it, or export the file again';
}

/** Streams a document through visitors. saxes checks that it is well formed, and expands nothing from a DTD. */
export class XmlWalker {
  readonly #parser = newParser();
  readonly #text: string;
  readonly #job: ImportJob;
  /** Blank lines before the declaration are an error in XML, but are common and harm nothing. */
  readonly #start: number;
  readonly #skippedLines: number;

  constructor(text: string, job: ImportJob) {
    this.#text = text;
    this.#job = job;
    this.#start = Math.max(0, text.search(/\S/));
    this.#skippedLines = positionAt(text, this.#start)[0] - 1;
  }

  /** The line that has been reached. */
  get line(): number {
    return this.#parser.line + this.#skippedLines;
  }

  /** An error at the place that has been reached. */
  fault(message: string): Error {
    return faultAt(this.line, Math.max(1, this.#parser.column), message);
  }

  /** A tag's attribute that must be there. */
  required(element: string, tag: Tag, name: string): string {
    const value = tag[name];
    if (value === undefined) throw this.fault(`The ${element} has no ${name}. Give it one.`);
    return value;
  }

  /** Reads the document, whose root must have this local name. */
  walk(rootName: string, root: Visitor): void {
    const [parser, job] = [this.#parser, this.#job];
    const visitors: Visitor[] = [];
    const texts: string[] = [];
    const skipped = new Set<string>();
    parser.on('opentag', ({ name: written, attributes }) => {
      const name = written.slice(written.indexOf(':') + 1);
      const depth = visitors.length;
      if (depth >= job.limits.maxDepth) throw this.fault(job.pastLimit('maxDepth', 'levels of nesting'));
      if (depth === 0 && name !== rootName)
        throw this.fault(
          `The root is ${describe(name)}, not "${rootName}". Leave format out, or correct it.`,
        );
      const visitor = depth === 0 ? root : visitors[depth - 1].child?.(name, attributes as Tag);
      if (!visitor) skipped.add(name);
      visitors.push(visitor ?? SKIP);
      texts.push('');
    });
    parser.on('closetag', () => {
      const [visitor, text] = [visitors.pop() as Visitor, texts.pop() as string];
      visitor.text?.(text);
      visitor.end?.();
    });
    const onText = (text: string): void => {
      if (visitors.at(-1)?.text) texts[texts.length - 1] += text;
    };
    parser.on('text', onText);
    parser.on('cdata', onText);
    parser.on('error', ({ message }) => {
      const problem = message.replace(/^\d+:\d+: |\.$/g, '');
      throw this.fault(`The XML is broken: ${problem.slice(0, 200)}. ${remedyFor(problem)}.`);
    });
    for (let at = this.#start; at < this.#text.length; at += CHUNK_LENGTH) {
      job.progress('reading', at / this.#text.length);
      parser.write(this.#text.slice(at, at + CHUNK_LENGTH));
    }
    parser.close();
    job.warnIgnored('the elements', skipped);
  }
}
