import { InvalidArgumentError } from '@livegraph/core';
import { checkInvariants, contentOf } from '@livegraph/testkit';
import { expect, it, vi } from 'vitest';
import { caught, create, fail, record, recordSets } from './helpers';

it('delivers 1,000 additions as one change set, and returns the result', () => {
  const { graph } = create();
  const changed = vi.fn();
  graph.on('changed', changed);
  const result = graph.batch(() => {
    for (let vertex = 0; vertex < 1000; vertex++) graph.addVertex(vertex);
    return [graph.vertexSet().size, changed.mock.calls.length];
  });
  graph.batch(() => {});
  expect(result).toEqual([1000, 0]);
  expect(changed.mock.calls.map(([changes]) => changes.length)).toEqual([1000]);
});

it.each([true, false])('rolls back to the same edges and weights (heard: %s)', (isHeard) => {
  const { graph } = create();
  const edge = graph.connect('a', 'b', { weight: 5 });
  const heard = isHeard ? record(graph) : [];
  const edit = () => {
    graph.setEdgeWeight(edge, 6);
    graph.connect('b', 'c');
    graph.clear();
    fail('mine');
  };
  expect(caught(() => graph.batch(edit)).message).toBe('mine');
  expect([contentOf(graph), heard]).toEqual([['"a"', '"b"', '["a","b",5]'], []]);
  expect(graph.getEdge('a', 'b')).toBe(edge);
});

it('rolls back a nested batch alone', () => {
  const { graph } = create();
  const sets = recordSets(graph);
  graph.batch(() => {
    graph.addVertex('a');
    caught(() => graph.batch(() => graph.connect('a', 'b') && fail()));
    graph.addVertex('c');
  });
  expect(sets).toEqual(['+a +c']);
});

it('refuses async functions uncalled, and rolls back one that returns a promise', () => {
  const { graph } = create();
  expect(() => graph.batch(async () => graph.addVertex('a'))).toThrow(InvalidArgumentError);
  expect(graph.version).toBe(0);
  expect(() => graph.batch(() => Promise.resolve(graph.addVertex('a')))).toThrow(/synchronous/);
  expect(() => graph.batch()).toThrow(/Pass a function/);
  expect(graph.vertexSet().size).toBe(0);
});

it('tells a listener that joined in a failed batch the inverse of what came before it', () => {
  const { graph } = create();
  const [edges, gone] = [vi.fn(), vi.fn()];
  let late;
  caught(() =>
    graph.batch(() => {
      graph.connect('a', 'b');
      late = [record(graph), recordSets(graph)];
      graph.on('edgeRemoved', edges);
      graph.on('edgeRemoved', gone)();
      graph.addVertex('c');
      fail();
    }),
  );
  expect(late).toEqual([['-ab', '-b', '-a'], ['-ab -b -a']]);
  expect([edges.mock.calls.length, gone.mock.calls.length]).toEqual([1, 0]);
});

it('loses neither the error of the batch nor that of a listener', () => {
  const { graph } = create();
  graph.addGraphListener({ vertexAdded: () => fail('listener') }, { immediate: true });
  const { errors } = caught(() => graph.batch(() => graph.addVertex('a') && fail('batch')));
  expect(errors.map(({ message }) => message)).toEqual(['batch', 'listener']);
});

it('rolls back around changes made on the backing graph', () => {
  const { graph, backing } = create();
  graph.connect('a', 'b');
  const edit = () => {
    graph.setEdgeWeight('a', 'b', 2);
    backing.removeEdge('a', 'b');
    fail('mine');
  };
  expect(caught(() => graph.batch(edit)).message).toBe('mine');
  expect(contentOf(graph)).toEqual(['"a"', '"b"']);
});

it('delivers what a broken vertexKey keeps it from rolling back', () => {
  let isBroken = false;
  const { graph } = create(
    {},
    { vertexKey: (vertex) => (isBroken && vertex === 'a' ? fail('key') : vertex) },
  );
  const heard = record(graph);
  const edit = () => {
    graph.connect('a', 'b');
    isBroken = true;
    fail('mine');
  };
  expect(caught(() => graph.batch(edit)).errors.map(({ message }) => message)).toEqual(['mine', 'key']);
  isBroken = false;
  expect([heard, contentOf(graph)]).toEqual([['+a'], ['"a"']]);
  checkInvariants(graph);
});
