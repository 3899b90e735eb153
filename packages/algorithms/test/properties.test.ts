import * as algorithms from '@livegraph/algorithms';
import { CycleError, DefaultGraph } from '@livegraph/core';
import { forAll, KINDS, naiveCopy, nameOf, seededRandom } from '@livegraph/testkit';
import { EdgeReversedGraph } from '@livegraph/views';
import fc from 'fast-check';
import Graphology from 'graphology';
import { stronglyConnectedComponents as peerComponents } from 'graphology-components';
import { hasCycle } from 'graphology-dag';
import { dijkstra } from 'graphology-shortest-path';
import { describe, expect, it } from 'vitest';

const SIZE = 9;
const VERTICES = [...Array(SIZE).keys()];
const anyEdges = fc.array(fc.tuple(fc.nat(SIZE - 1), fc.nat(SIZE - 1), fc.nat(5)), { maxLength: 16 });
const sorted = (items) => [...items].map(String).sort();
const partition = (sets) => sorted(sets.map(sorted));

function build(kind, edges, vertices = VERTICES) {
  const graph = new DefaultGraph(kind);
  for (const vertex of vertices) graph.addVertex(vertex);
  for (const [a, b, weight] of edges) {
    if (a !== b || kind.allowsSelfLoops) graph.connect(a, b, kind.weighted ? { weight } : {});
  }
  return graph;
}

/** The lengths of the shortest walks of one or more edges. */
function floydWarshall(graph, weigh = ({ weight }) => weight) {
  const vertices = [...graph.vertexSet()];
  const length = vertices.map(() => vertices.map(() => Infinity));
  for (const edge of naiveCopy(graph).edges) {
    const { source, target } = edge;
    length[source][target] = Math.min(length[source][target], weigh(edge));
    if (!graph.getType().directed) length[target][source] = length[source][target];
  }
  for (const via of vertices) {
    for (const a of vertices)
      for (const b of vertices) length[a][b] = Math.min(length[a][b], length[a][via] + length[via][b]);
  }
  return length;
}

function toPeer(graph) {
  const peer = new Graphology({ multi: true, type: graph.getType().directed ? 'directed' : 'undirected' });
  for (const vertex of VERTICES) peer.addNode(vertex);
  for (const { source, target, weight } of naiveCopy(graph).edges) peer.addEdge(source, target, { weight });
  return peer;
}

describe.each(KINDS.map((kind) => [nameOf(kind), kind]))('%s', (_, kind) => {
  const forGraphs = (check) => forAll(anyEdges, (edges) => check(build(kind, edges)), 30);

  it('reachability and closure agree with Floyd–Warshall', () => {
    forGraphs((graph) => {
      const length = floydWarshall(graph);
      const light = floydWarshall(graph, ({ weight, source }) => (weight < 3 && source !== 4 ? 1 : Infinity));
      const edgeFilter = (edge, source) => graph.getEdgeWeight(edge) < 3 && source !== 4;
      const closure = algorithms.transitiveClosure(graph);
      const map = algorithms.transitiveClosure(VERTICES, (vertex) => graph.successorsOf(vertex));
      const where = (test) => new Set(VERTICES.filter((other) => test(other) < Infinity));
      for (const vertex of VERTICES) {
        const reached = where((other) => length[vertex][other]);
        expect(algorithms.reachableVertices(graph, [vertex, 'unknown'])).toEqual(reached);
        expect([new Set(closure.successorsOf(vertex)), map.get(vertex)]).toEqual([reached, reached]);
        expect(algorithms.arrivingVertices(new EdgeReversedGraph(graph), [vertex])).toEqual(reached);
        expect(algorithms.arrivingVertices(graph, [vertex], { edgeFilter })).toEqual(
          where((other) => light[other][vertex]),
        );
      }
      expect([...algorithms.rootVertices(graph)]).toEqual(
        VERTICES.filter((v) => where((o) => length[o][v]).size === 0),
      );
      expect([...algorithms.leafVertices(graph)]).toEqual(
        VERTICES.filter((v) => where((o) => length[v][o]).size === 0),
      );
    });
  });

  it('distances agree with Floyd–Warshall and graphology', () => {
    forGraphs((graph) => {
      const starts = [0, 1];
      const breadth = new algorithms.BreadthFirstIterator(graph, { starts });
      const closest = new algorithms.ClosestFirstIterator(graph, { starts, radius: 4 });
      for (const [iterator, length, measure, limit] of [
        [breadth, floydWarshall(graph, () => 1), (v) => breadth.getDepth(v), SIZE],
        [closest, floydWarshall(graph), (v) => closest.getShortestPathLength(v), 4],
      ]) {
        const distance = (v) => (starts.includes(v) ? 0 : Math.min(length[0][v], length[1][v]));
        const order = [...iterator];
        expect(sorted(order)).toEqual(sorted(VERTICES.filter((v) => distance(v) <= limit)));
        expect(order.map(measure)).toEqual(order.map(distance).sort());
      }
      for (const vertex of VERTICES.filter((v) => breadth.getDepth(v) > 0)) {
        expect(graph.containsEdge(breadth.getParent(vertex), vertex)).toBe(true);
        expect(breadth.getDepth(breadth.getParent(vertex))).toBe(breadth.getDepth(vertex) - 1);
      }
      const single = new algorithms.ClosestFirstIterator(graph, { start: 0 });
      const lightest = (a, b) =>
        Math.min(...[...graph.getAllEdges(+a, +b)].map((edge) => graph.getEdgeWeight(edge)));
      const peerLengths = Object.entries(dijkstra.singleSource(toPeer(graph), '0')).map(([vertex, path]) => [
        vertex,
        path.slice(1).reduce((sum, step, index) => sum + lightest(path[index], step), 0),
      ]);
      expect(sorted([...single].map((v) => [v, single.getShortestPathLength(v)]))).toEqual(
        sorted(peerLengths),
      );
    });
  });

  it('depth-first order is that of the recursive algorithm', () => {
    forGraphs((graph) => {
      const [entered, finished, heard] = [new Set(), [], []];
      const visit = (vertex) => {
        if (entered.has(vertex)) return;
        entered.add(vertex);
        for (const next of graph.successorsOf(vertex)) visit(next);
        finished.push(vertex);
      };
      for (const vertex of [5, 2, ...VERTICES]) visit(vertex);
      const iterator = new algorithms.DepthFirstIterator(graph, { starts: [5, 2], crossComponent: true });
      iterator.addTraversalListener({ vertexFinished: ({ vertex }) => heard.push(vertex) });
      expect([[...iterator], heard]).toEqual([[...entered], finished]);
    });
  });

  it('strong components and the sort agree with Floyd–Warshall and graphology', () => {
    forGraphs((graph) => {
      const length = floydWarshall(graph);
      const components = algorithms.stronglyConnectedComponents(graph);
      const placeOf = (vertex) => components.findIndex((set) => set.has(vertex));
      for (const a of VERTICES) {
        for (const b of VERTICES)
          expect(placeOf(a) === placeOf(b)).toBe(a === b || length[a][b] + length[b][a] < Infinity);
      }
      if (!kind.directed) return;
      const { edges } = naiveCopy(graph);
      expect(edges.every(({ source, target }) => placeOf(source) <= placeOf(target))).toBe(true);
      expect(partition(components)).toEqual(partition(peerComponents(toPeer(graph))));
      if (!hasCycle(toPeer(graph))) {
        const order = algorithms.topologicalSort(graph);
        expect(sorted(order)).toEqual(sorted(VERTICES));
        expect(edges.every(({ source, target }) => order.indexOf(source) < order.indexOf(target))).toBe(true);
        return;
      }
      const isRealCycle = ({ cycle }) =>
        new Set(cycle).size === cycle.length &&
        cycle.every((v, i) => graph.containsEdge(v, cycle[(i + 1) % cycle.length]));
      expect(() => algorithms.topologicalSort(graph)).toThrow(
        expect.toSatisfy((e) => e instanceof CycleError && isRealCycle(e)),
      );
    });
  });
});

it('closure agrees with Floyd–Warshall at sizes where bit sets are used', () => {
  const random = seededRandom(3);
  const vertices = [...Array(200).keys()];
  const edges = Array.from({ length: 700 }, () => random(200)).map((a) => [
    a,
    Math.min(199, Math.max(0, a + random(30) - 1)),
  ]);
  const graph = build({ allowsSelfLoops: true }, edges, vertices);
  const length = floydWarshall(graph);
  const closure = algorithms.transitiveClosure(graph);
  expect(closure.outDegreeOf(5)).toBeGreaterThan(64);
  expect(vertices.map((a) => vertices.map((b) => closure.containsEdge(a, b)))).toEqual(
    length.map((row) => row.map(Number.isFinite)),
  );
});
