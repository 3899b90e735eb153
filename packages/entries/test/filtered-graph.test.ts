import { Numbering } from '@livegraph/listenable/internal';
import { checkInvariants, graphContract, isCollected, KINDS, nameOf, rollBack } from '@livegraph/testkit';
import {
  AsUndirectedGraph,
  BreadthFirstIterator,
  CascadeLimitError,
  ConnectivityInspector,
  createGraph,
  DefaultGraph,
  DefaultListenableGraph,
  FilteredGraph,
  GraphDelegator,
  GraphHistory,
  isListenable,
  ShortestPathInspector,
  StaleViewError,
  StrongConnectivityInspector,
  watch,
  watchVertex,
} from 'livegraph';
import { EndpointPair, MutableValueGraphAdapter, ValueGraphBuilder } from 'livegraph/models';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { followGraph } from './followers';

afterEach(() => vi.restoreAllMocks());

const behind = (writer, wrap = (view) => view) => {
  const view = wrap(new FilteredGraph(writer, { vertex: (vertex) => vertex !== 'hidden' }));
  return { read: () => view, writer };
};
for (const kind of KINDS) {
  graphContract(`FilteredGraph, ${nameOf(kind)}`, () => behind(createGraph(kind)));
  graphContract(`FilteredGraph of a view of one, ${nameOf(kind)}`, () =>
    behind(createGraph(kind), (view) => new FilteredGraph(new AsUndirectedGraph(view))),
  );
}

const brief = ({ type, vertex, source, target }) => `${type} ${vertex ?? source + target}`;
function recordSets(graph) {
  const sets = [];
  graph.on('changed', (changes) => sets.push(changes.map(brief).join(', ')));
  return sets;
}

function start(options) {
  const graph = createGraph({ weighted: true, ...options });
  for (const [a, b, weight] of ['ab5', 'bc5', 'ca1']) graph.connect(a, b, { weight: Number(weight) });
  const filter = { vertex: vi.fn((_, { hidden }) => !hidden), edge: vi.fn((_, { weight }) => weight >= 5) };
  return { graph, filter, view: new FilteredGraph(graph, filter) };
}

it('is heard to add and remove what enters and leaves, and says nothing of what does not show', () => {
  const { graph, view } = start();
  const [sets, { version }] = [recordSets(view), view];
  graph.setEdgeWeight('c', 'a', 2);
  graph.putVertex('d', { hidden: true });
  graph.connect('d', 'a', { weight: 9 });
  expect([sets, view.version]).toEqual([[], version]);
  graph.updateVertex('b', { hidden: true });
  graph.updateVertex('d', { hidden: undefined });
  graph.setEdgeWeight('c', 'a', 7);
  graph.setEdgeWeight('c', 'a', 8);
  expect(sets).toEqual([
    'edgeRemoved ab, edgeRemoved bc, vertexRemoved b',
    'vertexAdded d, edgeAdded da',
    'edgeAdded ca',
    'edgeWeightUpdated ca',
  ]);
  expect(String(view)).toBe('([a, c, d], [(c,a), (d,a)])');
});

it('asks no predicate for a query, and rebuilds no index for a small change', () => {
  const { graph, view, filter } = start();
  const indexes = [
    new ConnectivityInspector(view),
    new StrongConnectivityInspector(view),
    new ShortestPathInspector(view, { sources: ['a'] }),
  ];
  const counts = () => indexes.map((index) => index.componentCount ?? index.reachableCount);
  const builds = vi.spyOn(Numbering.prototype, 'settle');
  const states = () => new Set(builds.mock.contexts).size;
  expect(counts()).toEqual([1, 3, 3]);
  const asked = () => [filter.vertex, filter.edge].map((predicate) => predicate.mock.calls.length);
  checkInvariants(view);
  expect(asked()).toEqual([3, 3]);
  graph.setEdgeWeight('c', 'a', 5);
  expect([counts(), asked(), states()]).toEqual([[1, 1, 3], [3, 4], 3]);
  rollBack(graph, () => graph.updateVertex('b', { hidden: true }) && expect(counts()).toEqual([1, 2, 1]));
  expect([counts(), asked()]).toEqual([
    [1, 1, 3],
    [4, 4],
  ]);
  view.setFilter({ vertex: (vertex) => vertex !== 'c' });
  expect([counts(), states()]).toEqual([[1, 2, 2], 3]);
});

it('keeps held sets and traversals through a rollback and through changes that do not show', () => {
  const { graph, view } = start();
  const [held, search] = [view.successorsOf('b'), new BreadthFirstIterator(view)];
  const visited = [];
  for (const vertex of search) {
    visited.push(vertex);
    rollBack(graph, () => graph.updateVertex('b', { hidden: true }));
    graph.setEdgeWeight('c', 'a', visited.length + 1);
  }
  expect([visited.join(''), [...held]]).toEqual(['abc', ['c']]);
  graph.updateVertex('b', { hidden: true });
  graph.updateVertex('b', { hidden: false });
  expect(() => held.size).toThrow(StaleViewError);
});

describe('setFilter and refilter', () => {
  it('are one change set of the view alone, with no undo step, and are refused in a batch', () => {
    const { graph, view } = start();
    const [history, own, sets, hidden] = [
      new GraphHistory(graph),
      recordSets(graph),
      recordSets(view),
      new Set('a'),
    ];
    const seen = [];
    watchVertex(view, 'a').subscribe((attributes) => seen.push(attributes));
    view.setFilter({ vertex: (vertex) => !hidden.has(vertex) });
    hidden.delete('a');
    hidden.add('b');
    view.refilter(['a', 'a']);
    view.refilter();
    expect(sets).toEqual([
      'edgeRemoved ab, vertexRemoved a',
      'vertexAdded a, edgeAdded ab, edgeAdded ca',
      'edgeRemoved bc, edgeRemoved ab, vertexRemoved b',
    ]);
    expect([own, history.canUndo, seen]).toEqual([[], false, [{}, undefined, {}]]);
    for (const call of [() => view.setFilter({}), () => view.refilter()])
      expect(() => graph.batch(call)).toThrow(/inside a batch/);
  });

  it('are refused whole if a predicate throws or writes, like the constructor', () => {
    const { graph, view } = start();
    const before = String(view);
    const failing = { vertex: (vertex) => vertex !== 'a', edge: () => null.x };
    expect(() => view.setFilter(failing)).toThrow(TypeError);
    expect(() => new FilteredGraph(graph, failing)).toThrow(TypeError);
    expect(() => view.setFilter({ vertex: () => graph.clear() })).toThrow(/may not change the graph/);
    view.refilter();
    expect(String(view)).toBe(before);
  });

  it.each([
    [(view) => view.setFilter(), /setFilter: the filter is undefined/],
    [(view) => view.setFilter({ edge: 5 }), /setFilter: the edge predicate is 5/],
    [(view) => view.refilter('a'), /refilter: the collection is "a"/],
    [(view) => view.setFilter({ vertices: () => true }), /a predicate's name is "vertices"/],
    [(view) => view.setFilter({ vertex: async () => false }), /async/],
    [(view) => new FilteredGraph(view, () => true), /FilteredGraph: the filter is/],
    [() => new FilteredGraph({}), /FilteredGraph: {} is not a graph/],
  ])('name the mistake in case %#', (call, message) => {
    expect(() => call(start().view)).toThrow(message);
  });
});

it('hides an element whose change makes a predicate throw, and reports that', () => {
  const onListenerError = vi.fn();
  const { graph } = start({ onListenerError });
  const view = new FilteredGraph(graph, { vertex: (_, { tags = [] }) => tags.every(Boolean) });
  graph.updateVertex('a', { tags: 5 });
  expect([String(view), onListenerError.mock.calls]).toEqual([
    '([b, c], [(b,c)])',
    [[expect.any(TypeError)]],
  ]);
});

it('lets a predicate ask an inspector of the source without making it rebuild', () => {
  const { graph } = start();
  const inspector = new ConnectivityInspector(graph);
  const view = new FilteredGraph(graph, { vertex: (vertex) => inspector.componentSizeOf(vertex) > 1 });
  const builds = vi.spyOn(Numbering.prototype, 'ends');
  graph.addVertex('alone');
  expect([view.vertexSet().size, builds.mock.calls.length]).toEqual([3, 0]);
});

it.each([
  ['a plain graph', (backing) => backing],
  ['a listenable graph', (backing) => new DefaultListenableGraph(backing)],
])('catches up with unheard changes to %s at the next query, and is heard to', (_, wrap) => {
  const backing = new DefaultGraph({ weighted: true });
  backing.connect('a', 'b', { edge: 'e' });
  const view = new FilteredGraph(wrap(backing), { edge: (_, { weight }) => weight < 5 });
  const [sets, follower, edges] = [recordSets(view), followGraph(view, 'object'), view.edgeSet()];
  backing.setEdgeWeight('e', 2);
  backing.updateEdge('e', { x: 1 });
  backing.putVertex('a', { x: 1 });
  backing.connect('b', 'c', { weight: 9 });
  expect([isListenable(view), sets, edges.size]).toEqual([
    true,
    ['vertexUpdated a, edgeWeightUpdated ab, edgeUpdated ab, vertexAdded c'],
    1,
  ]);
  follower.check();
});

it('hears each change set through a delegator around a listenable graph', () => {
  const graph = createGraph();
  const sets = recordSets(
    new FilteredGraph(new GraphDelegator(graph), { vertex: (vertex) => vertex !== 'b' }),
  );
  graph.connect('a', 'b');
  expect(sets).toEqual(['vertexAdded a']);
});

it("takes any equal pair for an adapter's edge, and honours a key", () => {
  const model = ValueGraphBuilder.undirected()
    .nodeKey((node) => node.toLowerCase())
    .build();
  model.putEdgeValue('a', 'b', 5);
  const graph = new DefaultListenableGraph(new MutableValueGraphAdapter(model, 5, Number));
  const view = new FilteredGraph(graph, { edge: (_, { weight }) => weight >= 5 });
  const pair = EndpointPair.unordered('b', 'a');
  graph.connect('B', 'c');
  expect([
    view.getEdgeWeight(pair),
    view.edgesOf('A').has(pair),
    [...view.neighborsOf('B')],
    view.getVertexByKey('c'),
  ]).toEqual([5, true, ['a', 'c'], 'c']);
  model.putEdgeValue('a', 'b', 1);
  graph.removeVertex('C');
  expect([view.containsEdge(pair), String(view)]).toEqual([false, '([a, b], [])']);
});

it('completes its streams when disposed, still answers, and is let go', async () => {
  const { graph, view } = start();
  const [complete, changed] = [vi.fn(), vi.fn()];
  const inspector = new ConnectivityInspector(view);
  view.events$.subscribe({ complete });
  view.on('changed', changed);
  inspector.isConnected();
  view[Symbol.dispose]();
  graph.addVertex('d');
  expect([inspector.componentCount, complete.mock.calls.length, changed.mock.calls]).toEqual([2, 1, []]);
  const dropped = () => {
    const vertex = () => true;
    new FilteredGraph(graph, { vertex }).dispose();
    return vertex;
  };
  expect([await isCollected(dropped), graph.addVertex('e')]).toEqual([true, true]);
});

describe('where a filter meets other features', () => {
  it('is silent in a rollback, and asks once, when an older view reads it first', () => {
    const graph = createGraph();
    const asked = vi.fn(() => true);
    const [first, second] = [new FilteredGraph(graph), new FilteredGraph(graph, { vertex: asked })];
    first.setFilter({ vertex: (vertex) => second.containsVertex(vertex) });
    first.addGraphListener({ vertexRemoved: () => second.version }, { immediate: true });
    const heard = vi.fn();
    second.on('changed', heard);
    expect(graph.allows(() => [graph.connect('a', 'b'), graph.addVertex('c')])).toBe(true);
    expect([heard.mock.calls, asked.mock.calls.length]).toEqual([[], 3]);
    graph.addVertex('d');
    expect([...first.vertexSet()]).toEqual(['d']);
  });

  it('refuses a predicate that changes the graph, from the constructor on', () => {
    const graph = createGraph();
    graph.addVertex('a');
    expect(() => new FilteredGraph(graph, { vertex: () => graph.addVertex('b') })).toThrow(
      /A predicate may not/,
    );
    expect([...graph.vertexSet()]).toEqual(['a']);
  });

  it("forgets a predicate's error for a change that is rolled back", () => {
    const graph = createGraph();
    new FilteredGraph(graph, { vertex: (vertex) => vertex.missing.field });
    expect(graph.allows(() => graph.addVertex('a'))).toBe(true);
    expect(() => graph.addVertex('a')).toThrow(TypeError);
  });

  it('ends a loop of listeners through setFilter or setSources', () => {
    const graph = createGraph({ maxCascade: 20 });
    graph.connect('a', 'b');
    const view = new FilteredGraph(graph);
    const toggle = () => view.setFilter(view.vertexSet().size > 0 ? { vertex: () => false } : {});
    view.on('changed', toggle);
    expect(toggle).toThrow(CascadeLimitError);
    const paths = new ShortestPathInspector(graph, { sources: [] });
    const flip = () => paths.setSources(paths.reachableCount > 0 ? [] : ['a']);
    paths.on('distancesChanged', flip);
    expect(flip).toThrow(CascadeLimitError);
  });

  it('completes its watches when disposed of, and lets an outer view hear that batch', () => {
    const graph = createGraph();
    const inner = new FilteredGraph(graph);
    const [heard, complete] = [vi.fn(), vi.fn()];
    new FilteredGraph(inner).on('vertexAdded', heard);
    watch(inner, (view) => view.version).subscribe({ complete });
    watchVertex(inner, 'a').subscribe({ complete });
    graph.batch(() => [graph.addVertex('a'), inner.dispose()]);
    expect([heard.mock.calls.length, complete.mock.calls.length]).toEqual([1, 2]);
  });

  it('tells a new listener nothing from before, and lets refilter pass over a removed vertex', () => {
    const graph = new DefaultGraph();
    const view = new FilteredGraph(graph);
    graph.addVertex('a');
    const heard = [];
    view.on('vertexAdded', ({ vertex }) => heard.push(vertex));
    graph.addVertex('b');
    view.refilter(['gone']);
    expect(heard).toEqual(['b']);
  });

  it('keeps a source of distances whose key was edited', () => {
    const graph = createGraph({ vertexKey: ({ id }) => id });
    const [a, b] = [{ id: 1 }, { id: 2 }];
    graph.connect(a, b);
    const paths = new ShortestPathInspector(graph, { sources: [a] });
    expect(paths.reachableCount).toBe(2);
    a.id = 9;
    rollBack(graph, () => graph.removeVertex(a));
    expect(paths.reachableCount).toBe(2);
    paths.setSources([a]);
    rollBack(graph, () => graph.removeVertex(a));
    expect(paths.distanceTo(b)).toBe(1);
  });
});

it.each([true, false])(
  'visits a neighbour again that leaves and comes back in the loop (directed: %s)',
  (directed) => {
    const graph = createGraph({ directed });
    graph.connect('a', 'b');
    graph.connect('a', 'c');
    const visited = [];
    for (const vertex of new FilteredGraph(graph).successorsOf('a')) {
      if (visited.push(vertex) !== 2) continue;
      graph.removeEdge('a', 'b');
      graph.connect('a', 'b');
    }
    expect(visited).toEqual(['b', 'c', 'b']);
  },
);
