import {
  BreadthFirstIterator,
  ClosestFirstIterator,
  CrossComponentIterator,
  DepthFirstIterator,
} from '@livegraph/algorithms';
import { DefaultGraph, NoSuchVertexError, StaleViewError } from '@livegraph/core';
import { describe, expect, it } from 'vitest';

function build(edges, options = {}) {
  const graph = new DefaultGraph({ weighted: true, edgeSupplier: (a, b) => a + b, ...options });
  for (const [a, b, ...weight] of edges) graph.connect(a, b, { weight: Number(weight.join('') || 1) });
  return graph;
}

describe.each([BreadthFirstIterator, DepthFirstIterator, ClosestFirstIterator])('%o', (Iterator) => {
  it('covers what its options say', () => {
    const order = (options) => [...new Iterator(build(['ab', 'cd']), options)].join('');
    expect([{}, { start: 'c' }, { start: 'c', crossComponent: true }, { starts: [] }].map(order)).toEqual([
      'abcd',
      'cd',
      'cdab',
      '',
    ]);
    expect(() => new Iterator(build([]), { start: 'z' })).toThrow(NoSuchVertexError);
    expect(() => order({ starts: 'ab' })).toThrow(/Put it in an array/);
    expect(() => order('a')).toThrow(/Pass { start }/);
  });

  it('honours vertexKey', () => {
    const graph = build(['AB', 'ba'], { vertexKey: (vertex) => vertex.toLowerCase() });
    expect([...new Iterator(graph, { starts: ['b', 'B'] })]).toEqual(['B', 'A']);
  });

  it.each([false, true])('sends events (reuse: %s)', (reuseEvents) => {
    const iterator = new Iterator(build(['ab', 'cc']), { reuseEvents });
    const [log, events] = [[], new Set()];
    const note = (mark) => (event) => events.add(event) && log.push(mark + Object.values(event));
    iterator.addTraversalListener({
      connectedComponentStarted: () => log.push('('),
      connectedComponentFinished: () => log.push(')'),
      vertexTraversed: note('+'),
      vertexFinished: note('-'),
      edgeTraversed: note('>'),
    });
    while (iterator.hasNext() && iterator.hasNext()) iterator.next();
    const first = Iterator === DepthFirstIterator ? '+b -b -a' : '-a +b -b';
    expect(log.join(' ')).toBe(`( +a >ab ${first} ) ( +c >cc -c )`);
    expect(events.size).toBe(reuseEvents ? 2 : 8);
  });

  it('throws once the graph has changed, or a step has failed', () => {
    const graph = build(['ab', 'bc']);
    const [changed, failed] = [new Iterator(graph), new Iterator(graph)];
    changed.next();
    graph.removeVertex('c');
    expect(() => changed.next()).toThrow(StaleViewError);
    failed.addTraversalListener({ edgeTraversed: () => null.x });
    expect(() => failed.next()).toThrow(TypeError);
    expect(() => failed.next()).toThrow(/Start a new traversal/);
  });
});

it('refuses negative weights and radii', () => {
  expect(() => [...new ClosestFirstIterator(build(['ab', 'ba-2']))]).toThrow(
    /"ba" has the negative weight -2/,
  );
  expect(() => new ClosestFirstIterator(build([]), { radius: -1 })).toThrow(/radius is -1/);
});

it('keeps the shortest paths of an earlier component', () => {
  const iterator = new ClosestFirstIterator(build(['ab5', 'ac1', 'cb2', 'db1']));
  expect([...iterator].join('')).toBe('acbd');
  expect([iterator.getShortestPathLength('b'), iterator.getSpanningTreeEdge('b')]).toEqual([3, 'cb']);
});

it('can be subclassed', () => {
  class AlphabeticalUpstream extends CrossComponentIterator {
    waiting = [];
    isConnectedComponentExhausted = () => this.waiting.length === 0;
    provideNextVertex = () => this.waiting.sort().shift();
    selectOutgoingEdges = (vertex) => this.graph.incomingEdgesOf(vertex);
    encounterVertex = (vertex) => this.waiting.push(vertex) && this.putSeenData(vertex, 1);
    encounterVertexAgain = (vertex) => this.putSeenData(vertex, this.getSeenData(vertex) + 1);
  }
  const iterator = new AlphabeticalUpstream(build(['za', 'ma', 'bm', 'bz', 'ax']), { start: 'a' });
  expect([[...iterator].join(''), iterator.getSeenData('b')]).toEqual(['ambz', 2]);
});
