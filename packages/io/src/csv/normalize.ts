import type { ImportError } from '@livegraph/core';
import { describe } from '@livegraph/core/internal';
import { faultAt, positionAt } from '../importing/job';
import { roughFields, SPACES, sampleLines, WIDE_GAPS } from './detect-delimiter';
import type { Dialect } from './dialect';

const GAPS: Record<string, string> = { [SPACES]: '[ \\t]+', [WIDE_GAPS]: '[ \\t]{2,}|\\t' };

function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

function unclosedQuote({ body, firstLine, delimiter }: Dialect, offset: number): ImportError {
  const [line, character] = positionAt(body, offset);
  const [before] = sampleLines(`${body.slice(offset - character + 1, offset)}x`);
  const [text] = body.slice(offset, offset + 100).split(/[\r\n]/);
  return faultAt(
    firstLine + line - 1,
    roughFields(before, delimiter).length,
    `The quote in ${describe(text)} is not closed at the end of a field. Close it, double any quote inside it, or set delimiter.`,
  );
}

/**
 * Rewrites a file into the strict form that Papa Parse splits: one kind of line end, one delimiter, and no padding
 * around quotes. Papa Parse does not say which fields were quoted, so each gets a leading quote as a mark.
 * Every line keeps its number.
 */
export function normalize(dialect: Dialect): { text: string; delimiter: string } {
  const { body, comment } = dialect;
  const gap = Object.hasOwn(GAPS, dialect.delimiter) ? GAPS[dialect.delimiter] : undefined;
  const delimiter = gap ? '\t' : dialect.delimiter;
  const hasQuotes = body.includes('"');
  if (!hasQuotes && !comment && !gap) return { text: body.replace(/\r\n?/g, '\n'), delimiter };

  const boundary = gap ?? escaped(delimiter);
  const padding = delimiter.includes('\t') ? ' *' : '[ \\t]*';
  const lineStart = '(?<![^\\r\\n])';
  const fieldStart = gap
    ? `(?<=^|[\\r\\n\\t]|${dialect.delimiter})`
    : `(?<=^|[\\r\\n]|${boundary})${padding}`;
  const fieldEnd = `${gap ? '' : padding}(?=$|[\\r\\n]|${boundary})`;
  const pattern = [
    `(${comment ? `${lineStart}${escaped(comment)}[^\\r\\n]*` : '(?!)'})`,
    `(\\r\\n?)`,
    `(${gap ? `${lineStart}[ \\t]+` : '(?!)'})`,
    `(${gap ?? '(?!)'})`,
    `${hasQuotes ? fieldStart : '(?!)'}"(?:([^"]*(?:""[^"]*)*)"${fieldEnd})?`,
  ].join('|');
  try {
    const text = body.replace(
      new RegExp(pattern, 'g'),
      (_, remark, lineEnd, indent, between, quoted, offset) => {
        if (remark || indent) return '';
        if (lineEnd || between) return lineEnd ? '\n' : delimiter;
        if (quoted === undefined) throw unclosedQuote(dialect, offset);
        return `"""${quoted}"`;
      },
    );
    return { text, delimiter };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw faultAt(
      dialect.firstLine,
      1,
      'The file has too many quotes to read at once. Split it, or save it with fewer.',
    );
  }
}
