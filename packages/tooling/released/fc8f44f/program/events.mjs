import { DefaultGraph, DefaultListenableGraph } from 'livegraph';
import { fromEvent } from 'rxjs';
import { call, contents, filled, hear, print, section } from './print.mjs';

const TYPES = ['vertexAdded', 'vertexRemoved', 'edgeAdded', 'edgeRemoved', 'edgeWeightUpdated'];
const newGraph = (options) => new DefaultListenableGraph(new DefaultGraph({ weighted: true }), options);
const listenerFor = (label) => Object.fromEntries(TYPES.map((type) => [type, hear(`${label}.${type}`)]));

for (const reuseEvents of [false, true]) {
  section(`Every way to listen, reuseEvents ${reuseEvents}`);
  const graph = newGraph({ reuseEvents });
  for (const type of ['changed', ...TYPES]) graph.on(type, hear(`on ${type}`));
  for (const name of ['changes$', 'events$', 'vertexEvents$', 'edgeEvents$'])
    graph[name].subscribe(hear(name));
  graph.addGraphListener(listenerFor('listener'));
  graph.addVertexSetListener(listenerFor('vertex listener'));
  graph.addGraphListener(listenerFor('immediate'), { immediate: true });
  fromEvent(graph, 'edgeAdded').subscribe(hear('fromEvent'));
  call(() => graph.connect('a', 'b', { weight: 7 }));
  call(() => graph.setEdgeWeight('a', 'b', 8));
  call(() => [graph.setEdgeWeight('a', 'b', 8), graph.addVertex('a'), graph.removeEdge('b', 'a')]);
  call(() => graph.removeVertex('a'));
  call(() => [graph.version, graph.isReuseEvents(), newGraph(reuseEvents).isReuseEvents()]);
}

section('The changes of each mutator');
{
  const backing = new DefaultGraph({ allowsMultipleEdges: true, vertexSupplier: () => 'new' });
  const graph = filled(new DefaultListenableGraph(backing), ['a', 'b'], ['c', 'a'], ['a', 'b'], ['c', 'd']);
  graph.on('changed', hear('changed'));
  call(() => graph.addVertex());
  call(() => graph.addEdge('new', 'a'));
  call(() => graph.addEdge('new', 'b', 'own'));
  call(() => graph.removeAllEdges('a', 'b'));
  call(() => graph.removeAllEdges(['own', 'none']));
  call(() => graph.removeAllVertices(['a', 'z', 'b']));
  call(() => backing.addVertex('unheard'));
  call(() => contents(graph.clone()));
  call(() => graph.clear());
}

section('Subscribing and unsubscribing');
{
  const graph = newGraph();
  const controller = new AbortController();
  const [callback, listener] = [hear('until off'), listenerFor('until removed')];
  const stop = graph.on('vertexAdded', hear('until stopped'));
  graph.once('vertexAdded', hear('once'));
  graph.on('vertexAdded', hear('until aborted'), { signal: controller.signal });
  graph.on('vertexAdded', callback);
  graph.addGraphListener(listener);
  const self = {
    vertexAdded() {
      print('  this is the listener', this === self);
    },
  };
  graph.addVertexSetListener(self);
  call(() => graph.addVertex(1));
  call(() => [stop(), stop(), controller.abort()]);
  call(() => graph.addVertex(2));
  call(() => [graph.off('vertexAdded', callback), graph.removeGraphListener(listener)]);
  call(() => graph.removeVertexSetListener(self));
  call(() => graph.addVertex(3));
  call(() => graph.on('nodeAdded', callback));
}

section('Events are plain data');
{
  const graph = newGraph();
  graph.events$.subscribe((event) =>
    print('  event', JSON.stringify(event), structuredClone(event), Object.isFrozen(event)),
  );
  graph.connect('a', 'b');
}

section('Listeners that answer, join, leave and throw');
{
  const graph = newGraph();
  graph.on('vertexAdded', ({ vertex }) => {
    print('  first', vertex, graph.vertexSet());
    if (vertex !== 'a') return;
    graph.addVertex('answer');
    graph.on('vertexAdded', hear('joined'));
    leave();
  });
  const leave = graph.on('vertexAdded', hear('left'));
  graph.on('changed', hear('changed'));
  call(() => graph.connect('a', 'b'));
  call(() => graph.addVertex('c'));
  const fail = (Kind) => () => {
    throw new Kind();
  };
  graph.on('edgeRemoved', fail(RangeError));
  call(() => graph.removeEdge('a', 'b'));
  graph.on('vertexRemoved', fail(SyntaxError));
  call(() => graph.removeAllVertices(['a', 'b']));

  const guarded = newGraph({ onListenerError: hear('onListenerError'), maxCascade: 3 });
  guarded.on('vertexAdded', ({ vertex }) => guarded.addVertex(vertex + 1));
  call(() => [guarded.addVertex(0), guarded.vertexSet()]);
}
