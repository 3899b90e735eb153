import {
  anyEdit,
  applyEdit,
  DATA_FOLDER,
  forAll,
  foreign,
  KINDS,
  readPairs,
  seededRandom,
} from '@livegraph/testkit';
import fc from 'fast-check';
import {
  AsUndirectedGraph,
  BreadthFirstIterator,
  CycleError,
  createGraph,
  DefaultGraph,
  DepthFirstIterator,
  EdgeReversedGraph,
  FilteredGraph,
  forbidCycles,
  GraphHistory,
  InvalidArgumentError,
  NoSuchVertexError,
  ShortestPathInspector,
  StrongConnectivityInspector,
  shortestPath,
  topologicalSort,
  watch,
} from 'livegraph';
import { describe, expect, it, vi } from 'vitest';
import { checkPath, distancesFrom } from './recomputation';

function graphOf(edges, options) {
  const graph = createGraph({ weighted: true, ...options });
  for (const [a, b, weight = 1] of edges) graph.connect(a, b, { weight: Number(weight) });
  return graph;
}

function caught(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

const isCycleIn = (graph, cycle) =>
  new Set(cycle).size === cycle.length &&
  cycle.every((vertex, index) => graph.containsEdge(vertex, cycle[(index + 1) % cycle.length]));
const anyEdits = fc.array(anyEdit, { maxLength: 60, size: 'max' });

describe('StrongConnectivityInspector', () => {
  it('keeps the very same order until it has to change, through allows too', () => {
    const graph = graphOf(['ab', 'cd']);
    const inspector = new StrongConnectivityInspector(graph);
    const [order, set] = [inspector.topologicalOrder(), inspector.stronglyConnectedSetOf('a')];
    graph.connect('a', 'd');
    for (const [a, b] of ['cb', 'da'])
      graph.allows(() => graph.connect(a, b) && inspector.stronglyConnectedSets());
    expect([
      inspector.topologicalOrder() === order,
      Object.isFrozen(order),
      inspector.stronglyConnectedSetOf('a') === set,
    ]).toEqual([true, true, true]);
    graph.connect('d', 'b');
    expect([...'bdc'].sort(inspector.compare)).toEqual(['c', 'd', 'b']);
  });

  it('lists a real cycle in place of an order', () => {
    forAll(anyEdits, (edits) => {
      const graph = createGraph();
      const inspector = new StrongConnectivityInspector(graph);
      for (const edit of edits) {
        applyEdit(graph, edit);
        if (!inspector.isAcyclic())
          expect(isCycleIn(graph, caught(() => inspector.topologicalOrder()).cycle)).toBe(true);
      }
    });
  });

  it('breaks the rest of a component too, when the side that ran dry held it together', () => {
    const graph = graphOf(['ab', 'ba', 'bc', 'cb', 'cd', 'da', 'de', 'ef', 'fe', 'fg', 'ga']);
    const inspector = new StrongConnectivityInspector(graph);
    inspector.isAcyclic();
    graph.removeEdge('g', 'a');
    expect(inspector.stronglyConnectedSets().map((set) => [...set].join(''))).toEqual(['abcd', 'ef', 'g']);
  });

  it('takes an unknown end for isolated, and refuses other bad input', () => {
    const graph = graphOf(['ab']);
    const inspector = new StrongConnectivityInspector(graph);
    expect(['za', 'az', 'zz', 'ba'].map(([a, b]) => inspector.wouldCreateCycle(a, b))).toEqual([
      false,
      false,
      true,
      true,
    ]);
    for (const query of ['areStronglyConnected', 'stronglyConnectedSetOf', 'compare'])
      expect(() => inspector[query]('z', 'a')).toThrow(`${query}: the graph has no vertex "z"`);
    expect(() => new StrongConnectivityInspector(new AsUndirectedGraph(graph))).toThrow(
      /undirected.*ConnectivityInspector/,
    );
    expect(String(inspector)).toBe('StrongConnectivityInspector(2 components)');
  });

  it('cuts and closes a long ring, and keeps labels apart at one crowded spot, without recursion', () => {
    const size = 100_000;
    const graph = graphOf(Array.from({ length: size }, (_, vertex) => [vertex, (vertex + 1) % size]));
    const [inspector, distances] = [
      new StrongConnectivityInspector(graph),
      new ShortestPathInspector(graph, { sources: [0] }),
    ];
    const counts = () => [inspector.componentCount, distances.reachableCount];
    expect([counts(), graph.removeEdge(0, 1) && counts(), graph.connect(0, 1) && counts()]).toEqual([
      [1, size],
      [size, 1],
      [1, size],
    ]);
    graph.removeEdge(0, 1);
    for (let extra = 0; extra < 5000; extra++) graph.connect(`x${extra}`, extra % 2 ? `x${extra - 1}` : 500);
    expect([...graph.edgeSet()].every(({ source, target }) => inspector.compare(source, target) < 0)).toBe(
      true,
    );
  });
});

describe('forbidCycles', () => {
  it('refuses just the edits that close a cycle, and lists one', () => {
    forAll(anyEdits, (edits) => {
      const graph = createGraph({ allowsMultipleEdges: true });
      forbidCycles(graph);
      for (const edit of edits) {
        const trial = DefaultGraph.from(graph);
        applyEdit(trial, edit);
        const isCyclic = caught(() => topologicalSort(trial)) !== undefined;
        const error = caught(() => applyEdit(graph, edit));
        expect(error instanceof CycleError && isCycleIn(trial, error.cycle)).toBe(isCyclic);
      }
      expect(topologicalSort(graph)).toHaveLength(graph.vertexSet().size);
    });
  });

  it('leaves a cycle that is there, judges a batch by its end, and can be lifted', () => {
    const graph = graphOf(['ab', 'ba', 'cd']);
    const lift = forbidCycles(graph);
    graph.connect('b', 'c');
    graph.batch(() => graph.connect('d', 'c') && graph.removeEdge('c', 'd'));
    expect(() => graph.connect('c', 'a')).toThrow('forbidCycles: there is a cycle, "c" → "a" → "b" → "c".');
    lift();
    expect(graph.allows(() => graph.connect('c', 'a'))).toBe(true);
    expect(() => forbidCycles(new EdgeReversedGraph(graph))).toThrow(/takes no rules/);
    expect(() => forbidCycles(createGraph({ directed: false }))).toThrow(
      /forbidCycles: the graph is undirected/,
    );
  });
});

describe('ShortestPathInspector', () => {
  it('reports each change set once, with a removed vertex at Infinity', () => {
    const graph = graphOf(['ab2', 'bc0', 'cb0']);
    const [inspector, heard] = [new ShortestPathInspector(graph, { sources: ['a', 'later'] }), vi.fn()];
    const counts = [];
    inspector.on('distancesChanged', heard);
    watch(inspector, (each) => each.reachableCount).subscribe((count) => counts.push(count));
    graph.removeVertex('a');
    graph.connect('later', 'c', { weight: Infinity });
    inspector.setSources(['c']);
    inspector.off('distancesChanged', heard);
    graph.clear();
    const briefs = heard.mock.calls.map(([changes]) =>
      changes
        .map(({ vertex, previous, distance }) => `${vertex} ${previous}>${distance}`)
        .sort()
        .join(),
    );
    expect(briefs).toEqual([
      'a 0>Infinity,b 2>Infinity,c 2>Infinity',
      'later Infinity>0',
      'b Infinity>0,c Infinity>0,later 0>Infinity',
    ]);
    expect(counts).toEqual([3, 0, 1, 2, 0]);
  });

  it('refuses queries while a weight is negative, and then gives the net difference', () => {
    const graph = graphOf(['ab', 'bc', 'ad']);
    const [inspector, history, heard] = [
      new ShortestPathInspector(graph, { sources: ['a'] }),
      new GraphHistory(graph),
      vi.fn(),
    ];
    inspector.on('distancesChanged', heard);
    graph.setEdgeWeight('a', 'b', -1);
    graph.setEdgeWeight('a', 'd', 4);
    for (const query of [
      () => inspector.distanceTo('d'),
      () => inspector.pathTo('d'),
      () => inspector.reachableCount,
    ])
      expect(query).toThrow(/negative weight -1/);
    graph.setEdgeWeight('a', 'b', 1);
    expect(heard.mock.calls).toEqual([[[{ vertex: 'd', distance: 4, previous: 1 }]]]);
    history.undo();
    expect(() => inspector.isReachable('a')).toThrow(InvalidArgumentError);
  });

  it('names the mistake in a bad call', () => {
    const graph = graphOf(['ab']);
    const inspector = new ShortestPathInspector(graph, { sources: [] });
    expect(() => inspector.pathTo('z')).toThrow(NoSuchVertexError);
    expect(() => inspector.setSources('a')).toThrow(/setSources: the collection is "a"/);
    expect(() => inspector.setSources([null])).toThrow(/the source is null/);
    expect(() => new ShortestPathInspector(graph)).toThrow(/Pass { sources }/);
  });
});

it.skipIf(!DATA_FOLDER)('gives the known counts for wiki-Vote, added edge by edge', () => {
  const graph = createGraph();
  const [strong, distances] = [
    new StrongConnectivityInspector(graph),
    new ShortestPathInspector(graph, { sources: ['30'] }),
  ];
  expect([strong.componentCount, distances.reachableCount]).toEqual([0, 0]);
  const rebuilds = vi.spyOn(graph, 'edgeSet');
  for (const [a, b] of readPairs('wiki-Vote.txt')) graph.connect(a, b);
  const largest = Math.max(...strong.stronglyConnectedSets().map((set) => set.size));
  expect([strong.componentCount, largest, distances.reachableCount, rebuilds.mock.calls.length]).toEqual([
    5816, 1300, 2316, 0,
  ]);
});

describe('one-off algorithms', () => {
  it('shortestPath agrees with Bellman and Ford on graphs and views, with and without a heuristic', () => {
    forAll(
      fc.tuple(fc.constantFrom(...KINDS), anyEdits, fc.nat()),
      ([kind, edits, seed]) => {
        const graph = createGraph(kind);
        for (const edit of edits) applyEdit(graph, edit.weight === 4 ? { ...edit, weight: Infinity } : edit);
        const random = seededRandom(seed);
        for (const face of [
          graph,
          new EdgeReversedGraph(graph),
          new AsUndirectedGraph(graph),
          new FilteredGraph(graph),
          foreign(graph),
        ]) {
          const all = new Map([...face.vertexSet()].map((vertex) => [vertex, distancesFrom(face, [vertex])]));
          // Never too high, but not consistent.
          const heuristic = (vertex, target) => (random(2) ? 0 : all.get(vertex).get(target));
          for (const [source, distances] of all)
            for (const [target, distance] of distances)
              for (const options of [undefined, { heuristic }])
                checkPath(face, shortestPath(face, source, target, options), [source], target, distance);
        }
      },
      50,
    );
  });

  it('shortestPath refuses a negative weight that its search would not meet, and other bad input', () => {
    const graph = graphOf(['ab', 'ac5', ['c', 'b', -9]]);
    expect(() => shortestPath(graph, 'a', 'b')).toThrow(/negative weight -9/);
    graph.removeEdge('c', 'b');
    expect(shortestPath(graph, 'a', 'b').vertices).toEqual(['a', 'b']);
    expect(() => shortestPath(graph, 'a', 'z')).toThrow(NoSuchVertexError);
    expect(() => shortestPath(graph, 'a', 'b', { heuristic: () => undefined })).toThrow(
      /heuristic for "c" is undefined/,
    );
    expect(() => shortestPath(graph, 'a', 'b', { heuristic: () => graph.clear() })).toThrow(
      /changed the graph/,
    );
  });

  it('stops at maxDepth, and knows depth-first parents', () => {
    const graph = graphOf(['ab', 'ac', 'bc', 'cd']);
    expect(
      [0, 1].map((maxDepth) => [...new BreadthFirstIterator(graph, { start: 'a', maxDepth })].join('')),
    ).toEqual(['a', 'abc']);
    expect(() => new BreadthFirstIterator(graph, { maxDepth: -1 })).toThrow(/maxDepth is -1/);
    const search = new DepthFirstIterator(graph);
    expect([...search].map((vertex) => search.getParent(vertex))).toEqual([undefined, 'a', 'b', 'c']);
  });

  it('topologicalSort with compare gives the least of all valid orders', () => {
    forAll(anyEdits, (edits) => {
      const graph = createGraph();
      for (const edit of edits) if (edit.a < edit.b) applyEdit(graph, edit);
      const [rest, expected] = [DefaultGraph.from(graph), []];
      while (rest.vertexSet().size > 0) {
        expected.push(
          [...rest.vertexSet()]
            .filter((vertex) => rest.inDegreeOf(vertex) === 0)
            .sort()
            .at(-1),
        );
        rest.removeVertex(expected.at(-1));
      }
      const options = { compare: (a, b) => b.localeCompare(a) };
      expect(topologicalSort(graph, options)).toEqual(expected);
      expect(topologicalSort(graph.vertexSet(), (vertex) => graph.successorsOf(vertex), options)).toEqual(
        expected,
      );
    });
  });

  it('DefaultGraph.from makes an independent, writable copy of a view', () => {
    const graph = createGraph({ edgeSupplier: false });
    graph.connect('a', 'b', { edge: 'ab', attributes: { x: 1 } });
    const copy = DefaultGraph.from(new FilteredGraph(new EdgeReversedGraph(graph)));
    graph.clear();
    expect([String(copy), copy.getEdgeAttributes('ab'), copy.addVertex('c')]).toEqual([
      '([a, b], [ab=(b,a)])',
      { x: 1 },
      true,
    ]);
    expect(() => copy.connect('a', 'c')).toThrow(/edgeSupplier/);
  });
});
