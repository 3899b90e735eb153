import { reachableVertices, topologicalSort, transitiveClosure } from '@livegraph/algorithms';
import { CycleError, DefaultGraph } from '@livegraph/core';
import { expect, it } from 'vitest';

const NEEDS = { app: ['ui', 'db', 'ui'], ui: ['log'], db: ['log'] };

it('handles repeats, and nodes that only edges mentions', () => {
  const edges = (name) => NEEDS[name];
  expect(topologicalSort(['app', 'app'], edges)).toEqual(['app', 'db', 'ui', 'log']);
  const closure = transitiveClosure(['ui', 'ui'], edges, { acyclic: true });
  expect(closure).toEqual(
    new Map([
      ['ui', new Set(['log'])],
      ['log', new Set()],
    ]),
  );
});

it.each([
  { key: (node) => node.name },
  { equals: (a, b) => a.name === b.name },
  { equals: (a, b) => a.name === b.name, hashCode: (node) => node.name.length },
])('keeps the first instance of equal nodes (%#)', (identity) => {
  const nodes = [{ name: 'log' }, { name: 'app' }];
  const closure = transitiveClosure(
    nodes,
    ({ name }) => NEEDS[name]?.map((each) => ({ name: each })),
    identity,
  );
  expect([closure.size, closure.get(nodes[1]).size, closure.get(nodes[1]).has(nodes[0])]).toEqual([
    4,
    3,
    true,
  ]);
});

it('spells out a cycle', () => {
  const edges = (node) => [{ s: 'a', a: 'b', b: 'a' }[node]];
  expect(() => topologicalSort(['s'], edges)).toThrow('"a" → "b" → "a"');
  expect(() => transitiveClosure(['s'], edges, { acyclic: true })).toThrow(CycleError);
});

it('refuses bad input', () => {
  const graph = new DefaultGraph({ directed: false });
  graph.connect('a', 'b');
  expect(() => reachableVertices(graph, 'ab')).toThrow(/Put it in an array/);
  expect(() => topologicalSort(graph)).toThrow(/directed graph/);
  expect(() => topologicalSort(['a'], () => [null])).toThrow(/the node is null/);
  expect(() => transitiveClosure(graph, { maxPairs: 3 })).toThrow(/more than 3 pairs/);
  expect(transitiveClosure(graph, { maxPairs: 4 }).edgeSet().size).toBe(3);
});
