/* The value of an attribute, from its text and its declared type. */
import { detached } from '../importing/draft';

const NUMERIC = /^(?:byte|short|int|integer|long|float|double|biginteger|bigdecimal)$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

/** Gives `undefined` for a text that is not of the type. */
export type ValueParser = (text: string) => unknown;

/** Keeps the text as it is. */
export const asText: ValueParser = detached;

/** A number, unless it is an integer too long for one to hold. */
export function asNumber(padded: string): number | undefined {
  const text = padded.trim();
  if (DECIMAL.test(text)) {
    const value = Number(text);
    const isRounded = Math.abs(value) > Number.MAX_SAFE_INTEGER && /^[+-]?\d+$/.test(text);
    return isRounded && String(value) !== text ? undefined : value;
  }
  if (/^[+-]?inf(?:inity)?$/i.test(text)) return text[0] === '-' ? -Infinity : Infinity;
  return /^nan$/i.test(text) ? Number.NaN : undefined;
}

/** XML Schema's booleans, in any case. */
export function asBoolean(text: string): boolean | undefined {
  if (/^\s*(?:true|1)\s*$/i.test(text)) return true;
  return /^\s*(?:false|0)\s*$/i.test(text) ? false : undefined;
}

/** Where the quote that opens at this offset closes, if there is one. */
function closingQuote(text: string, opening: number): number | undefined {
  const quote = text[opening];
  if (quote !== '"' && quote !== "'") return undefined;
  for (let at = opening + 1; at < text.length; at += text[at] === '\\' ? 2 : 1)
    if (text[at] === quote) return at;
  return undefined;
}

/** GEXF 1.3 has `[a, 'b']`, and 1.2 has `a|b`, or commas or semicolons. */
function itemsOf(padded: string): string[] {
  const text = padded.trim();
  if (text[0] !== '[' || text.at(-1) !== ']') {
    const separator = ['|', ';'].find((mark) => text.includes(mark)) ?? ',';
    return text === '' ? [] : text.split(separator).map((item) => item.trim());
  }
  const inner = text.slice(1, -1).trim();
  const items: string[] = [];
  for (let at = 0; at < inner.length; ) {
    while (/\s/.test(inner[at])) at++;
    const closing = closingQuote(inner, at);
    const comma = inner.indexOf(',', closing ?? at);
    const end = comma < 0 ? inner.length : comma;
    const item = inner.slice(at, end).trim();
    const isQuoted = closing === at + item.length - 1;
    items.push(isQuoted ? item.slice(1, -1).replace(/\\(.)/gs, (_, char) => ESCAPES[char] ?? char) : item);
    at = end + 1;
  }
  return items;
}

/** The parser for a type of GraphML or GEXF. Any that it does not know is text. */
export function parserFor(declared = 'string'): ValueParser {
  const type = declared.toLowerCase();
  if (NUMERIC.test(type)) return asNumber;
  if (type === 'boolean') return asBoolean;
  if (!/^list(?!list)/.test(type)) return asText;
  const parseItem = parserFor(type.slice('list'.length));
  return (text) => {
    const items = itemsOf(text).map((item) => parseItem(item));
    return items.includes(undefined) ? undefined : Object.freeze(items);
  };
}
