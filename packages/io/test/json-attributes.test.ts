import { readFileSync } from 'node:fs';
import { forAll, KINDS } from '@livegraph/testkit';
import fc from 'fast-check';
import Graphology from 'graphology';
import { createGraph, DefaultGraph, GraphHistory } from 'livegraph';
import { exportGraph, exportJson, importGraph, importJson } from 'livegraph/io';
import { GraphBuilder, MutableGraphAdapter } from 'livegraph/models';
import { expect, it } from 'vitest';
import { importError, sketch } from './helpers';

// Every later release must open this file. Never change it; add one for each new version.
const VERSION_2 = readFileSync(new URL('fixtures/version-2.json', import.meta.url));

const attributesOf = (graph) => [
  ...[...graph.vertexSet()].map((vertex) => graph.getVertexAttributes(vertex)),
  ...[...graph.edgeSet()].map((edge) => graph.getEdgeAttributes(edge)),
];

it('opens version 2 whole, and with importJson only when asked', () => {
  const { graph, format, warnings } = importGraph(VERSION_2);
  expect([sketch(graph), format, warnings]).toEqual(['a>2=2.5 | 2>a | alone', 'json', []]);
  expect(attributesOf(graph)).toEqual([
    { label: 'Zürich', at: { x: 1, y: [null] } },
    {},
    { ['__proto__']: 1 },
    { weight: 'heavy' },
    {},
  ]);
  expect(exportJson(graph)).toEqual(JSON.parse(VERSION_2));
  expect(exportJson(graph, { attributes: false }).version).toBe(1);
  expect(exportJson(importJson(VERSION_2, { attributes: true }).graph)).toEqual(JSON.parse(VERSION_2));
  expect(importJson(VERSION_2).warnings).toEqual([expect.stringContaining('attributes: true')]);
});

it('reads back awkward ids, names and values', () => {
  const text = fc.oneof(
    fc.constantFrom('', '__proto__', 'id', 'weight', 'source', 'NaN', ': NaN'),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const value = fc.oneof(
    text,
    fc.jsonValue({ maxDepth: 2 }).map((each) => JSON.parse(JSON.stringify(each))),
  );
  const record = fc.array(fc.tuple(text, value), { maxLength: 3 }).map(Object.fromEntries);
  const id = fc.oneof(text, fc.nat(3));
  forAll(
    fc.tuple(fc.constantFrom(...KINDS), fc.array(fc.tuple(id, id, record, record), { maxLength: 6 })),
    ([kind, rows]) => {
      const graph = new DefaultGraph(kind);
      for (const [source, target, own, attributes] of rows) {
        graph.putVertex(source, own);
        if (source !== target)
          graph.connect(source, target, { attributes, weight: kind.weighted ? -Infinity : 1 });
      }
      const { graph: copy, warnings } = importGraph(exportGraph(graph, { format: 'json' }));
      expect([[...copy.vertexSet()], sketch(copy), attributesOf(copy), warnings]).toEqual([
        [...graph.vertexSet()],
        sketch(graph),
        attributesOf(graph),
        [],
      ]);
    },
  );
});

const [a, b] = [{ id: 'a', n: 1 }, { id: 'b' }];
const elements = [
  { data: a, group: 'nodes' },
  { data: b },
  { data: { id: 'e', source: 'a', target: 'b', weight: 2 } },
];
it.each([
  ['node-link', { nodes: [a, b], links: [{ source: 'a', target: 'b', id: 'e', weight: 2 }] }],
  [
    'a weight beside attributes',
    { nodes: [a, b], links: [{ source: 'a', target: 'b', weight: 2, attributes: { id: 'e' } }] },
  ],
  ['vis-network', { nodes: [a, b], edges: [{ from: 'a', to: 'b', id: 'e', weight: 2 }] }],
  ['adjacency', { directed: true, graph: {}, nodes: [a, b], adjacency: [[{ id: 'b', weight: 2 }], []] }, {}],
  ['Cytoscape.js, flat', elements],
  ['Cytoscape.js, wrapped', { elements }],
  ['Cytoscape.js, grouped', { elements: { nodes: elements.slice(0, 2), edges: elements.slice(2) } }],
  [
    'JSON Graph Format 2',
    {
      graph: {
        nodes: { a: { metadata: { n: 1 } }, b: {} },
        edges: [{ source: 'a', target: 'b', id: 'e', metadata: { weight: 2 } }],
      },
    },
  ],
  [
    'JSON Graph Format 1',
    {
      graphs: [{ nodes: [a, b], edges: [{ source: 'a', target: 'b', id: 'e', weight: 2, directed: true }] }],
    },
  ],
])('keeps the fields of %s', (_, document, ofEdge = { id: 'e' }) => {
  const { graph, warnings } = importGraph(JSON.stringify(document));
  expect([sketch(graph), attributesOf(graph), warnings]).toEqual(['a>b=2', [{ n: 1 }, {}, ofEdge], []]);
});

it("keeps graphology's keys or warns of them, and React Flow's data as it is", () => {
  const peer = new Graphology();
  peer.mergeEdgeWithKey('mine', 'a', 'b', { source: 'survey' });
  expect(importGraph(peer.export()).graph.getEdgeAttributes('a', 'b')).toEqual({
    key: 'mine',
    source: 'survey',
  });
  expect(importJson(peer.export()).warnings).toEqual(['Ignored the attributes "key", "source".']);
  const node = { data: { id: 'inner' }, position: { x: 1, y: 2 } };
  const { graph, warnings } = importGraph({
    nodes: [{ id: 'a', ...node }],
    edges: [],
    viewport: { zoom: 1 },
  });
  expect([graph.getVertexAttributes('a'), warnings]).toEqual([node, [expect.stringContaining('"viewport"')]]);
});

it.each([
  [
    {
      directed: false,
      nodes: [a, b],
      adjacency: [
        [b, b, { id: 'a' }],
        [a, a],
      ],
    },
    {},
    'a~b | a~b | a~a',
    /^$/,
  ],
  [
    [
      ['a', 'b', 2],
      ['b', 'c'],
    ],
    {},
    'a>b=2 | b>c',
    /^$/,
  ],
  [[{ u: 'a', v: 'b', cost: 3 }], { source: 'u', target: 'v', weight: 'cost' }, 'a>b=3', /^$/],
  [[{ source: 'a', target: 'b' }], { source: 'Bait' }, 'a>b', /"Bait"/],
  [[{ source: 'a', target: 'b', weight: 'heavy' }], {}, 'a>b', /"heavy"/],
  [
    {
      graph: {
        directed: false,
        edges: [
          { source: 'a', target: 'b' },
          { source: 'b', target: 'c', directed: true },
        ],
      },
    },
    {},
    'a>b | b>c',
    /Only 1/,
  ],
  [{ graphs: [{ edges: [] }, { edges: [] }] }, {}, '', /2 graphs/],
])('reads other shapes (%#)', (document, options, expected, warning) => {
  const { graph, warnings } = importGraph(JSON.stringify(document), options);
  expect([sketch(graph), warnings.join()]).toEqual([expected, expect.stringMatching(warning)]);
});

it("reads Python's NaN and Infinity, but not inside strings", () => {
  const { graph, warnings } = importGraph(
    '[{"source": "a", "target": "b: NaN", "weight": -Infinity, "p": [NaN]}]',
  );
  expect([sketch(graph), attributesOf(graph)[2], warnings.length]).toEqual([
    'a>b: NaN=-Infinity',
    { p: [Number.NaN] },
    1,
  ]);
  expect(() => exportJson(graph)).toThrow(/attribute "p" of the edge "a" → "b: NaN"/);
});

it('names the fields to choose from, and refuses a matrix', () => {
  expect(importError(() => importGraph('[{"u": 1, "v": 2}]')).message).toMatch(
    /source and target to two of "u", "v"/,
  );
  expect(importError(() => importGraph('[[0, 1], [1, 0]]')).message).toMatch(/matrix/);
});

it('refuses a long list before it parses it', () => {
  const text = `{"links": [${'broken,'.repeat(200_000)}]}`;
  expect(importError(() => importGraph(text, { limits: { maxEdges: 150_000 } })).message).toMatch(
    /limits.maxEdges/,
  );
});

it('adds attributes to the vertices of a graph, as one step, and warns if it holds none', () => {
  const document = { nodes: [a, b], links: [{ source: 'a', target: 'b', kind: 'rail' }] };
  const into = createGraph();
  into.putVertex('a', { own: true });
  const history = new GraphHistory(into);
  expect(attributesOf(importGraph(document, { into }).graph)).toEqual([
    { own: true, n: 1 },
    {},
    { kind: 'rail' },
  ]);
  history.undo();
  expect(attributesOf(into)).toEqual([{ own: true }]);
  const bare = new MutableGraphAdapter(GraphBuilder.directed().build());
  expect(importGraph(document, { into: bare }).warnings).toEqual([expect.stringContaining('holds none')]);
});

it("exports after d3's forceLink has written on the edges", () => {
  const graph = new DefaultGraph();
  Object.assign(graph.connect('a', 'b'), { index: 0, source: { id: 'a', x: 1 }, target: { id: 'b', x: 2 } });
  expect(exportJson(graph).edges).toEqual([{ source: 0, target: 1 }]);
});
