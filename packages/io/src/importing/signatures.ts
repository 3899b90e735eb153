/* What a file says that it is. Any other is a table or list, whose layout is detected. */
import { ImportError } from '@livegraph/core';
import { describe } from '@livegraph/core/internal';
import { isMetis } from './metis';

/** The formats that a file can declare, and that can be read. */
export type Declared = 'json' | 'graphml' | 'gexf' | 'dot' | 'matrixMarket' | 'konect' | 'edgeDicts';

/** The text from the first thing that `skipped`, a sticky pattern, does not match. Only its start, which is enough. */
function after(skipped: RegExp, text: string): string {
  let at = 0;
  for (skipped.lastIndex = 0; skipped.test(text); ) at = skipped.lastIndex;
  return text.slice(at, at + 4096);
}

const BLANKS = /\s+/y;
const COMMENTS = /\s+|[#%][^\r\n]*/y;
const XML_PROLOG = /\s+|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>/sy;
const DOT_COMMENTS = /\s+|\/\*.*?\*\/|(?:\/\/|#)[^\r\n]*/sy;

function xmlRootOf(text: string): string | undefined {
  return /^<(?:[\w.-]+:)?([\w.-]+)(?:\s|\/?>\s*(?:<|$))/.exec(after(XML_PROLOG, text))?.[1];
}

function starts(pattern: RegExp, skipped: RegExp): (text: string) => boolean {
  return (text) => pattern.test(after(skipped, text));
}

/** Those with a name in capitals cannot be read. */
const SIGNATURES: readonly [
  format: Declared | 'GML' | 'Pajek' | 'DIMACS' | 'METIS' | 'GDF',
  matches: (text: string) => boolean,
][] = [
  ['matrixMarket', starts(/^%%MatrixMarket\s/i, BLANKS)],
  ['konect', starts(/^%\s*(?:a?sym|bip)[ \t]+(?:\w*weighted|positive|\w*signed|dynamic)\s/, BLANKS)],
  ['json', starts(/^(?:\{\s*["}]|\[\s*[[{\]])/, BLANKS)],
  ['graphml', (text) => xmlRootOf(text) === 'graphml'],
  ['gexf', (text) => xmlRootOf(text) === 'gexf'],
  [
    'dot',
    starts(
      /^(?:strict\s+)?(?:di)?graph\b\s*(?:"(?:[^"\\]|\\.)*"|[^\s{,;]+)?\s*(?:\{|\/[/*])/is,
      DOT_COMMENTS,
    ),
  ],
  [
    'edgeDicts',
    starts(
      /^(?:\([^\n]*?\)|[^\s,;"{]+)([ \t,;])(?:\([^\n]*?\)|[^\s,;"{]+)\1\{(?:'.*)?\}[ \t]*(?:[\r\n]|$)/,
      COMMENTS,
    ),
  ],
  ['GML', starts(/^graph\s*\[/, /\s+|(?:#|Creator[ \t]|Version[ \t])[^\r\n]*/y)],
  ['Pajek', starts(/^\*(?:vertices|network)\s/i, COMMENTS)],
  ['DIMACS', starts(/^p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+\s+(?:[acen]\s|$)/, /\s+|c(?=\s)[^\r\n]*/y)],
  ['GDF', starts(/^nodedef>/, BLANKS)],
  ['METIS', isMetis],
];

/** The format that the text declares, if any. Unless it `isTable` by the user's word, one that cannot be read is refused. */
export function recognise(text: string, isTable: boolean): Declared | undefined {
  const format = SIGNATURES.find(([, matches]) => matches(text))?.[0];
  if (format && /^[a-z]/.test(format)) return format as Declared;
  if (isTable) return undefined;
  if (format)
    throw new ImportError(
      `The file is in the ${format} format, which cannot be read. Convert it to GraphML or an edge list, or set format if it is a table.`,
    );
  const root = xmlRootOf(text);
  if (root)
    throw new ImportError(`The file is XML with the root ${describe(root)}. Save it as GraphML or GEXF.`);
  return undefined;
}
