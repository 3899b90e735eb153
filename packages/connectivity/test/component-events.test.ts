import { getEventListeners } from 'node:events';
import { ConnectivityInspector } from '@livegraph/connectivity';
import { DefaultGraph } from '@livegraph/core';
import { DefaultListenableGraph } from '@livegraph/listenable';
import { afterEach, expect, it, vi } from 'vitest';
import { cancels } from '../src/component-events';
import { DynamicForest } from '../src/forest/dynamic-forest';

afterEach(() => vi.restoreAllMocks());

const life = (type, id, size = 1) => ({ type: `component${type}`, id, vertices: { size } });
const merged = (from, into, size = 1) => ({ type: 'componentsMerged', from, into, vertices: { size } });
const split = (from, into, size = 1) => ({ type: 'componentSplit', from, into, vertices: { size } });

it.each([
  [life('Created', 1), life('Removed', 1), true],
  [life('Created', 1), life('Created', 1), false],
  [life('Created', 1), life('Removed', 2), false],
  [life('Created', 1, 2), life('Removed', 1), false],
  [life('Created', 1), split(1, 1), false],
  [merged(1, 2), split(2, 1), true],
  [merged(1, 2), split(2, 3), false],
  [merged(1, 2), split(3, 1), false],
  [merged(1, 2), life('Removed', 2), false],
])('judges whether %j is taken back by %j', (earlier, later, expected) => {
  expect(cancels(earlier, later)).toBe(expected);
});

it('lists no vertices for events that nobody hears', () => {
  const graph = new DefaultListenableGraph(new DefaultGraph());
  const inspector = new ConnectivityInspector(graph);
  const counts = [];
  inspector.componentCount$.subscribe((count) => counts.push(count));
  const membersOf = vi.spyOn(DynamicForest.prototype, 'membersOf');
  graph.connect('a', 'b');
  graph.removeEdge('a', 'b');
  graph.removeVertex('a');
  expect([counts, membersOf.mock.calls.length]).toEqual([[0, 1, 2, 1], 0]);
});

it('tells a subscriber of the count about an unheard change at the next heard one', () => {
  const backing = new DefaultGraph();
  const graph = new DefaultListenableGraph(backing);
  const counts = [];
  new ConnectivityInspector(graph).componentCount$.subscribe((count) => counts.push(count));
  backing.addVertex('a');
  graph.addVertex('b');
  expect(counts).toEqual([0, 2]);
});

it('lets go of signals when disposed, and takes later callbacks quietly', () => {
  const graph = new DefaultListenableGraph(new DefaultGraph());
  const inspector = new ConnectivityInspector(graph);
  const [{ signal }, created] = [new AbortController(), vi.fn()];
  inspector.on('componentCreated', created, { signal });
  inspector.dispose();
  inspector.on('componentCreated', created);
  graph.addVertex('a');
  expect([inspector.componentCount, getEventListeners(signal, 'abort'), created.mock.calls]).toEqual([
    1,
    [],
    [],
  ]);
});
