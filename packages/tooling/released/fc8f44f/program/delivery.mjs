import {
  AsUndirectedGraph,
  AsUnmodifiableGraph,
  ConnectivityInspector,
  DefaultGraph,
  DefaultListenableGraph,
  EdgeReversedGraph,
  GraphHistory,
} from 'livegraph';
import { call, filled, hear, print, section } from './print.mjs';

const sorted = (vertices) => [...vertices].sort();
const setsOf = (inspector) => inspector.connectedSets().map(sorted).sort();

/** Prints component events with ids numbered as they appear, since only their sameness is promised. */
function hearComponents(label) {
  const numbers = new Map();
  const renumber = (id) => numbers.get(id) ?? numbers.set(id, numbers.size + 1).get(id);
  return (event, ...rest) => {
    const copy = { ...event, vertices: sorted(event.vertices) };
    for (const name of ['id', 'from', 'into']) if (name in copy) copy[name] = renumber(copy[name]);
    hear(label)(copy, ...rest);
  };
}

for (const order of ['forward', 'backward']) {
  section(`Order of delivery, subscribed ${order}`);
  const graph = new DefaultListenableGraph(
    filled(new DefaultGraph({ weighted: true }), ['a', 'b'], ['b', 'c']),
  );
  const reversed = new EdgeReversedGraph(graph);
  const nested = new AsUnmodifiableGraph(new AsUndirectedGraph(reversed));
  const inspector = new ConnectivityInspector(nested);
  const history = new GraphHistory(graph);
  const subscriptions = [
    () => graph.events$.subscribe(hear('graph')),
    () => graph.on('changed', ({ length }) => print('  graph changed', length, inspector.componentCount)),
    () => reversed.events$.subscribe(hear('reversed')),
    () => nested.on('changed', hear('nested changed')),
    () => inspector.events$.subscribe(hearComponents('inspector')),
    () => inspector.componentCount$.subscribe(hear('componentCount$')),
    () => history.state$.subscribe(hear('state$')),
  ];
  for (const subscribe of order === 'forward' ? subscriptions : subscriptions.reverse()) subscribe();
  call(() => graph.addVertex('d'));
  call(() => reversed.connect('d', 'c', { weight: 2 }));
  call(() => reversed.setEdgeWeight('d', 'c', 3));
  call(() => reversed.batch(() => [graph.removeEdge('a', 'b'), inspector.componentCount]));
  call(() => history.undo());
  call(() => history.redo());
  graph.once('vertexRemoved', () => graph.addVertex('answer'));
  call(() => graph.removeVertex('a'));
  call(() => [inspector.dispose(), history.dispose()]);
  call(() => graph.addVertex('e'));
}

section('ConnectivityInspector');
const backing = filled(new DefaultGraph(), ['a', 'b'], ['c', 'b'], ['d', 'e']);
const graph = new DefaultListenableGraph(backing);
const inspector = new ConnectivityInspector(graph);
call(() => [inspector.componentCount, inspector.isConnected(), setsOf(inspector)]);
call(() => [inspector.pathExists('a', 'c'), inspector.pathExists('a', 'd'), inspector.componentSizeOf('a')]);
call(() => inspector.componentIdOf('a') === inspector.componentIdOf('c'));
const sets = inspector.connectedSets();
call(() => inspector.connectedSets() === sets);
call(() => inspector.connectedSetOf('z'));
const callback = hearComponents('on');
for (const type of ['componentCreated', 'componentRemoved', 'componentsMerged', 'componentSplit'])
  inspector.on(type, callback);
graph.addGraphListener(inspector);
const [held, id] = [inspector.connectedSetOf('a'), inspector.componentIdOf('a')];
call(() => graph.connect('e', 'a'));
call(() => [sorted(held), sorted(inspector.connectedSetOf('a')), inspector.componentIdOf('d') === id]);
call(() => graph.removeEdge('c', 'b'));
call(() => graph.removeVertex('c'));
inspector.off('componentCreated', callback);
call(() => graph.addVertex('f'));
const plain = new ConnectivityInspector(backing);
call(() => [setsOf(plain), backing.removeVertex('a'), setsOf(plain)]);
