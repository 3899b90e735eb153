import {
  applyChanges,
  DefaultGraph,
  DefaultListenableGraph,
  GraphHistory,
  graphsEqual,
  invertChanges,
} from 'livegraph';
import { call, contents, filled, hear, print, rollBack, section, sortedContents } from './print.mjs';

const newGraph = () =>
  new DefaultListenableGraph(filled(new DefaultGraph({ weighted: true }), ['a', 'b', 2], ['b', 'c', 3]));

section('Batches');
{
  const graph = newGraph();
  graph.on('changed', hear('changed'));
  graph.addGraphListener(
    { vertexAdded: hear('immediate'), vertexRemoved: hear('immediate') },
    { immediate: true },
  );
  call(() => graph.batch((...args) => args));
  call(() => graph.batch(() => [graph.addVertex('d'), graph.containsVertex('d'), graph.addEdge('c', 'd')]));
  call(() => rollBack(graph, () => [graph.removeVertex('b'), graph.setEdgeWeight('c', 'd', 9)]));
  print('rolled back', sortedContents(graph));
  graph.batch(() => {
    graph.addVertex('outer');
    call(() => rollBack(graph, () => graph.addVertex('inner')));
  });
  call(() => graph.batch(async () => graph.addVertex('late')));
  print('after', sortedContents(graph));
}

section('Replaying');
{
  const graph = newGraph();
  const [start, mirror, plain] = [graph.clone(), graph.clone(), filled(new DefaultGraph(), ['x', 'y'])];
  const log = [];
  graph.on('changed', (changes) => log.push(...changes));
  graph.connect('c', 'd', { weight: 4 });
  graph.setEdgeWeight('a', 'b', 5);
  graph.removeVertex('b');
  mirror.on('changed', ({ length }) => print('  mirror changed', length));
  call(() => applyChanges(mirror, structuredClone(log)));
  call(() => [graphsEqual(mirror, graph), contents(mirror)]);
  call(() => invertChanges(log));
  call(() => [applyChanges(mirror, invertChanges(log)), graphsEqual(mirror, start)]);
  const added = { type: 'vertexAdded', vertex: 'z' };
  call(() => applyChanges(plain, [added, added]));
  call(() => applyChanges(plain, [{ type: 'vertexRemoved', vertex: 'x' }]));
  call(() => applyChanges(plain, [{ type: 'edgeRemoved', edge: 'e', source: 'y', target: 'x', weight: 1 }]));
  call(() => applyChanges(plain, [{ type: 'nodeAdded' }]));
  call(() => applyChanges(plain, new Set([added])));
  print('plain', sortedContents(plain));
}

section('Undo');
{
  const graph = newGraph();
  const history = new GraphHistory(graph, { limit: 3 });
  history.state$.subscribe(hear('state$'));
  call(() => [history.canUndo, history.canRedo, history.undo(), history.redo()]);
  graph.addVertex('beyond the limit');
  graph.connect('c', 'd', { weight: 4 });
  graph.batch(() => [graph.setEdgeWeight('a', 'b', 5), graph.removeVertex('c')]);
  const edge = graph.getEdge('a', 'b');
  graph.clear();
  while (history.undo()) print('undone', sortedContents(graph));
  call(() => graph.containsEdge(edge));
  while (history.redo()) print('redone', sortedContents(graph));
  history.undo();
  graph.once('vertexAdded', () => graph.addVertex('answer'));
  graph.addVertex('e');
  call(() => [history.canRedo, history.undo(), sortedContents(graph)]);
  call(() => graph.batch(() => history.undo()));
  call(() => [history.clear(), history.canUndo, history.canRedo]);
  call(() => new GraphHistory(new DefaultGraph()));
}
