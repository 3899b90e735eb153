import {
  arrivingVertices,
  BreadthFirstIterator,
  ClosestFirstIterator,
  CrossComponentIterator,
  DefaultGraph,
  DepthFirstIterator,
  leafVertices,
  reachableVertices,
  rootVertices,
  stronglyConnectedComponents,
  topologicalSort,
  transitiveClosure,
} from 'livegraph';
import { call, contents, filled, hear, print, section } from './print.mjs';

const EDGES = [
  ['a', 'b', 4],
  ['a', 'c', 1],
  ['c', 'b', 1],
  ['b', 'd', 2],
  ['x', 'y', 1],
];
const graph = filled(new DefaultGraph({ weighted: true }), ...EDGES);

class LastSeenFirst extends CrossComponentIterator {
  #stack = [];
  isConnectedComponentExhausted() {
    return this.#stack.length === 0;
  }
  encounterVertex(vertex, edge) {
    this.putSeenData(vertex, edge);
    this.#stack.push(vertex);
  }
  encounterVertexAgain() {}
  provideNextVertex() {
    return this.#stack.pop();
  }
}

const TRAVERSALS = { BreadthFirstIterator, DepthFirstIterator, ClosestFirstIterator, LastSeenFirst };
for (const [name, Traversal] of Object.entries(TRAVERSALS)) {
  section(name);
  call(() => new Traversal(graph));
  call(() => new Traversal(graph, { starts: ['x', 'c'] }));
  call(() => new Traversal(graph, { start: 'b', crossComponent: true }));
  call(() => new Traversal(graph, { start: 'z' }));
  const traversal = new Traversal(graph, { start: 'c' });
  traversal.addTraversalListener({
    connectedComponentStarted: hear('started'),
    connectedComponentFinished: hear('finished'),
    vertexTraversed: hear('vertex'),
    vertexFinished: hear('vertex finished'),
    edgeTraversed: hear('edge'),
  });
  while (traversal.hasNext()) print('next', traversal.next());
}

section('Algorithms');
const [breadth, closest] = [new BreadthFirstIterator(graph), new ClosestFirstIterator(graph, { start: 'a' })];
call(() => [...breadth].map((vertex) => [vertex, breadth.getDepth(vertex), breadth.getParent(vertex)]));
call(() => [...closest].map((v) => [v, closest.getShortestPathLength(v), closest.getSpanningTreeEdge(v)]));
call(() => new ClosestFirstIterator(graph, { start: 'a', radius: 2 }));
call(() => [rootVertices(graph), leafVertices(graph)]);
call(() => [reachableVertices(graph, ['c']), arrivingVertices(graph, ['b'])]);
call(() => reachableVertices(graph, ['a'], { edgeFilter: hear('edgeFilter') }));
call(() => topologicalSort(graph));
call(() => topologicalSort([3, 1, 2], (n) => (n < 3 ? [n + 1] : undefined)));
call(() =>
  topologicalSort([{ n: 2 }, { n: 1 }], ({ n }) => (n < 2 ? [{ n: 2 }] : []), { key: ({ n }) => n }),
);
call(() => contents(transitiveClosure(graph)));
call(() => transitiveClosure([1, 2, 3], (n) => (n < 3 ? [n + 1] : [])));
graph.connect('d', 'c');
call(() => stronglyConnectedComponents(graph));
call(() => transitiveClosure(graph, { acyclic: true }));
try {
  topologicalSort(graph);
} catch (error) {
  print('cycle', error, error.cycle);
}
