import {
  AsUndirectedGraph,
  AsUnmodifiableGraph,
  DefaultEdge,
  DefaultGraph,
  DefaultListenableGraph,
  EdgeReversedGraph,
  GraphDelegator,
  GraphError,
  graphsEqual,
  isListenable,
} from 'livegraph';
import { call, contents, filled, hear, print, section } from './print.mjs';

const AT_A_VERTEX = [
  'degreeOf',
  'inDegreeOf',
  'outDegreeOf',
  'successorsOf',
  'predecessorsOf',
  'neighborsOf',
];

function query(graph) {
  print('type', graph.getType(), isListenable(graph));
  print('contents', contents(graph), String(graph));
  print('at b', ...AT_A_VERTEX.map((name) => graph[name]('b')));
  print('edges at b', graph.edgesOf('b'), graph.incomingEdgesOf('b'), graph.outgoingEdgesOf('b'));
  print('b to a', graph.containsEdge('b', 'a'), graph.getEdge('b', 'a'), graph.getAllEdges('b', 'a'));
  print('unknown', graph.containsVertex('z'), graph.getEdge('a', 'z'), graph.getAllEdges('a', 'z'));
}

for (const directed of [true, false]) {
  for (const allowsMultipleEdges of [false, true]) {
    section(`DefaultGraph, directed ${directed}, parallel edges ${allowsMultipleEdges}`);
    const graph = new DefaultGraph({ directed, allowsMultipleEdges, weighted: true, allowsSelfLoops: true });
    query(filled(graph, ['a', 'b', 2], ['c', 'b', 3], ['b', 'b', 0], ['b', 'a', -1], ['a', 'b', 9]));
    call(() => graph.removeEdge('a', 'b'));
    call(() => graph.removeAllEdges('b', 'a'));
    print('left', contents(graph), graph.version);
  }
}

const WRAPPERS = {
  AsUndirectedGraph,
  AsUnmodifiableGraph,
  EdgeReversedGraph,
  GraphDelegator,
  DefaultListenableGraph,
};
for (const [name, Wrapper] of Object.entries(WRAPPERS)) {
  section(name);
  const backing = filled(new DefaultGraph({ weighted: true }), ['a', 'b', 2], ['b', 'c', 3]);
  const graph = new Wrapper(backing);
  query(graph);
  call(() => isListenable(new Wrapper(new DefaultListenableGraph(backing))));
  call(() => graph.addVertex('d'));
  call(() => graph.addEdge('c', 'a'));
  call(() => graph.addEdge('a', 'd', 'own'));
  call(() => graph.connect('e', 'a', { weight: 4 }));
  call(() => graph.setEdgeWeight('c', 'a', 7));
  print('backing', contents(backing));
  call(() => graph.removeEdge('own'));
  call(() => graph.removeAllVertices(['e', 'z']));
  call(() => graph.clear());
  print('backing', contents(backing), graph.version === backing.version);
}

section('Refused and idle calls');
const graph = filled(new DefaultGraph({ allowsSelfLoops: false }), ['a', 'b'], ['a', 'c']);
call(() => new DefaultGraph().getType());
call(() => graph.addVertex('a'));
call(() => graph.addVertex());
call(() => graph.addVertex(null));
call(() => graph.addEdge('a', 'b'));
call(() => graph.addEdge('a', 'z'));
call(() => graph.connect('y', 'y'));
call(() => graph.connect('x', 'y', { weight: 2 }));
call(() => graph.setEdgeWeight('a', 'b', 2));
call(() => graph.getEdgeSource('none'));
call(() => graph.degreeOf('z'));
call(() => graph.removeVertex('z'));
call(() => graph.removeEdge('b', 'a'));
print('unchanged', contents(graph), graph.version);
try {
  graph.degreeOf('z');
} catch (error) {
  print('error classes', error instanceof GraphError, error instanceof Error);
}

section('Live sets and copies');
const [copy, successors] = [graph.clone(), graph.successorsOf('a')];
call(() => [graphsEqual(graph, copy), graph.getEdge('a', 'b') instanceof DefaultEdge]);
successors.forEach(hear('forEach'));
for (const vertex of successors) {
  print('loop', vertex);
  if (vertex !== 'b') continue;
  graph.removeVertex('c');
  graph.connect('a', 'd');
}
call(() => [successors.size, successors.has('d'), JSON.stringify(successors), graphsEqual(graph, copy)]);
call(() => [JSON.stringify(graph.getEdge('a', 'b')), String(graph.getEdge('a', 'b'))]);
graph.removeVertex('a');
graph.addVertex('a');
call(() => successors.size);

section('Keys and suppliers');
let serial = 0;
const keyed = new DefaultGraph({
  vertexKey: (city) => city.id,
  vertexSupplier: (...args) => ({ id: ++serial, args }),
  edgeSupplier: (...ends) => ({ ends }),
});
call(() => keyed.addVertex());
call(() => keyed.addVertex({ id: 1, name: 'a second one' }));
call(() => keyed.connect({ id: 1 }, { id: 5 }));
call(() => [keyed.vertexSet(), keyed.getVertexKey(), keyed.getVertexSupplier(), keyed.getEdgeSupplier()]);
call(() => new DefaultGraph({ edgeSupplier: false }).connect('a', 'b'));
call(() => filled(new DefaultGraph(), [1, '1'], [Number.NaN, 0], [false, '']).vertexSet());
