import { readFileSync } from 'node:fs';
import { DefaultEdge, DefaultGraph } from '@livegraph/core';
import { exportJson, importJson } from '@livegraph/io';
import { naiveCopy } from '@livegraph/testkit';
import Graphology from 'graphology';
import { expect, it } from 'vitest';
import { importError, sketch } from './helpers';

// Every later release must open this file. Never change it; add one for each new version.
const VERSION_1 = readFileSync(new URL('fixtures/version-1.json', import.meta.url));

it('opens version 1 whole', () => {
  const { graph, warnings } = importJson(VERSION_1);
  const city = { city: 'Zürich' };
  expect([graph.getType(), warnings]).toEqual([
    { directed: false, weighted: true, allowsSelfLoops: true, allowsMultipleEdges: true, modifiable: true },
    [],
  ]);
  expect([...graph.vertexSet()]).toEqual(['1', 1, false, city, 'alone']);
  expect(naiveCopy(graph).edges.map(({ attributes: _, ...edge }) => edge)).toEqual([
    { source: '1', target: 1, weight: 1, edge: expect.any(DefaultEdge) },
    { source: 1, target: '1', weight: -2.5, edge: 'ferry' },
    { source: false, target: false, weight: Infinity, edge: 0 },
    { source: city, target: '1', weight: 0, edge: { line: ['S', 3] } },
  ]);
  expect(exportJson(graph)).toEqual(JSON.parse(VERSION_1));
});

it.each([
  [
    { nodes: [{ id: 'a' }, { id: 'b' }, { id: 'c' }], links: [{ source: 'a', target: 'b', weight: 2 }] },
    'a>b=2 | c',
  ],
  [{ directed: false, nodes: [{ id: 1 }, { id: 0 }], edges: [{ source: 0, target: 1 }] }, '0~1'],
  [{ nodes: [{ name: 'a' }, { name: 'b' }], links: [{ source: 1, target: 0 }] }, 'b>a'],
  [{ nodes: [{ id: 'a' }, { id: 'b' }], links: [{ source: { id: 'a', x: 1 }, target: { id: 'b' } }] }, 'a>b'],
  [{ nodes: [{ id: [0, 1] }, { id: [0, 2] }], links: [{ source: [0, 1], target: [0, 2] }] }, '[0,1]>[0,2]'],
  [{ edges: [{ source: 'a', target: 'b' }] }, 'a>b'],
])('reads node-link JSON (%#)', (document, expected) => {
  expect(sketch(importJson(JSON.stringify(document)).graph)).toBe(expected);
});

it.each(['undirected', 'mixed'])("reads graphology's export of a graph that is %s", (type) => {
  const peer = new Graphology({ type });
  peer.addNode('alone', { color: 'red' });
  peer.mergeUndirectedEdge('a', 'b', { weight: 3 });
  const { graph, warnings } = importJson(peer.export());
  expect([sketch(graph), warnings]).toEqual(['a~b=3 | alone', ['Ignored the attributes "color".']]);
});

it.each([
  ['{\n"nodes": [1,\n]}', 3, /not JSON at "]}"/],
  ['{\n"nodes": [NaN, None]}', 2, /not JSON at "None/],
  ['{\n"nodes" 1}', 2, /not JSON/],
  ['[]', 1, /not a graph/],
  ['{"format": "livegraph",\n"version": 3}', 2, /version 3.*Upgrade/],
  [
    '{"nodes": ["a"], "links": [\n{"source": "a", "target": "a"},\n{"source": "a", "target": "z"}]}',
    3,
    /links\[1\].*"z"/,
  ],
  ['{"links": [\n{"source": "a", "target": "a", "weight": "heavy"}]}', 2, /"heavy" is not a number/],
  ['['.repeat(1_000_000), 1, /limits.maxDepth/],
])('refuses bad JSON (%#)', (text, line, message) => {
  expect(importError(() => importJson(text))).toMatchObject({
    line,
    message: expect.stringMatching(message),
  });
});

it('refuses to export what JSON would change', () => {
  const cyclic = {};
  cyclic.self = cyclic;
  for (const value of [Number.NaN, 1n, new Date(0), cyclic, { set: new Set() }]) {
    const graph = new DefaultGraph();
    graph.connect(value, 'b', { edge: value });
    expect(() => exportJson(graph)).toThrow(/Set vertexId/);
    expect(() => exportJson(graph, { vertexId: String })).toThrow(/Set edgeData/);
    expect(exportJson(graph, { vertexId: String, edgeData: () => undefined }).edges).toEqual([
      { source: 0, target: 1 },
    ]);
  }
});

it('refuses our own format without its name, in place of reading indexes as ids', () => {
  const document = { format: 'Livegraph', vertices: ['a', 'b'], edges: [{ source: 0, target: 1 }] };
  expect(importError(() => importJson(document)).message).toContain("format: 'livegraph'");
});
