/* What a file says that it is. Any other is a table or list, whose layout is detected. */
import { ImportError } from '@livegraph/core';
import { describe } from '@livegraph/core/internal';

/** The formats that a file can declare, and that can be read. */
export type Declared = 'json' | 'graphml' | 'gexf' | 'dot';

/** The text from the first thing that `skipped`, a sticky pattern, does not match. Only its start, which is enough. */
function after(skipped: RegExp, text: string): string {
  let at = 0;
  for (skipped.lastIndex = 0; skipped.test(text); ) at = skipped.lastIndex;
  return text.slice(at, at + 4096);
}

const XML_PROLOG = /\s+|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>/sy;
const DOT_COMMENTS = /\s+|\/\*.*?\*\/|(?:\/\/|#)[^\r\n]*/sy;

function xmlRootOf(text: string): string | undefined {
  return /^<(?:[\w.-]+:)?([\w.-]+)(?:\s|\/?>\s*(?:<|$))/.exec(after(XML_PROLOG, text))?.[1];
}

const SIGNATURES: readonly [format: Declared, matches: (text: string) => boolean][] = [
  ['json', (text) => /^(?:\{\s*["}]|\[\s*[[{\]])/.test(after(/\s+/y, text))],
  ['graphml', (text) => xmlRootOf(text) === 'graphml'],
  ['gexf', (text) => xmlRootOf(text) === 'gexf'],
  [
    'dot',
    (text) =>
      /^(?:strict\s+)?(?:di)?graph\b\s*(?:"(?:[^"\\]|\\.)*"|[^\s{,;]+)?\s*(?:\{|\/[/*])/is.test(
        after(DOT_COMMENTS, text),
      ),
  ],
];

/** The format that the text declares, if any. Throws for one that is known and cannot be read. */
export function recognise(text: string): Declared | undefined {
  const declared = SIGNATURES.find(([, matches]) => matches(text))?.[0];
  const root = declared ? undefined : xmlRootOf(text);
  if (root)
    throw new ImportError(`The file is XML with the root ${describe(root)}. Save it as GraphML or GEXF.`);
  return declared;
}
