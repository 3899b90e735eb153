import { DefaultGraph } from '@livegraph/core';
import { KINDS } from '@livegraph/testkit';
import fc from 'fast-check';

const AWKWARD = [
  ...[
    '',
    ' ',
    ' a ',
    'a b',
    'a,b',
    'a;b',
    'a\tb',
    '"',
    'a"b',
    '""',
    'a\nb',
    '\r',
    'a\r\nb',
    '007',
    '0',
    '1',
    '2',
    '1.5',
    '1,5',
    '-1',
  ],
  ...[
    '=1+1',
    '@x',
    "'",
    "'=x",
    "''-",
    '__proto__',
    '東京',
    'مصر',
    '\uFEFFa',
    'source',
    'target',
    'weight',
    'node',
    'neighbors',
  ],
  ...['#', '# a', '#a', '%', 'sep=;', '{"a', 'Undirected', 'Infinity', '%%MatrixMarket a'],
  ...[
    '<a>',
    '&amp;',
    ']]>',
    'a\\',
    '\\"',
    '\\\n',
    'graph',
    '->',
    '\u2028',
    '😀',
    'NA',
    'true',
    'Id',
    'type',
    'Type',
  ],
];
export const anyId = fc.oneof(
  { arbitrary: fc.constantFrom(...AWKWARD), weight: 4 },
  { arbitrary: fc.string({ maxLength: 4 }), weight: 1 },
  { arbitrary: fc.constantFrom(...'0123'), weight: 3 },
);
export const anyGraph = fc
  .tuple(
    fc.constantFrom(...KINDS),
    fc.uniqueArray(anyId, { maxLength: 5 }),
    fc.array(
      fc.tuple(fc.nat(4), fc.nat(4), fc.constantFrom(0, 1, 2, -3, 0.1, 1.234, 1e21, 5e-324, Infinity)),
      { maxLength: 8 },
    ),
  )
  .map(([kind, ids, edges]) => {
    const graph = new DefaultGraph(kind);
    for (const id of ids) graph.addVertex(id);
    for (const [a, b, weight] of ids.length > 0 ? edges : []) {
      const [source, target] = [ids[a % ids.length], ids[b % ids.length]];
      if (source !== target || kind.allowsSelfLoops)
        graph.connect(source, target, kind.weighted ? { weight } : {});
    }
    return graph;
  });
