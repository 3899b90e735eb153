import Graphology from 'graphology';
import {
  AsUnmodifiableGraph,
  applyChanges,
  ConnectivityInspector,
  DefaultGraph,
  DefaultListenableGraph,
  EdgeReversedGraph,
  GraphDelegator,
  GraphHistory,
  graphsEqual,
  isListenable,
  topologicalSort,
} from 'livegraph';
import { bindGraphology } from 'livegraph/bridges';
import { exportCsv, exportJson, importCsv, importJson } from 'livegraph/io';
import { MapGraph } from './map-graph.mjs';
import { call, contents, filled, hear, print, rollBack, section, sortedContents } from './print.mjs';

/** Names that a later release may want. These methods are the user's, so any call by livegraph shows as a new line. */
const OWN_NAMES = ['getVertexAttributes', 'updateVertex', 'putVertex', 'getEdgeAttributes', 'updateEdge'];

function withOwnMethods(Base) {
  class Own extends Base {}
  for (const name of OWN_NAMES) {
    Own.prototype[name] = (...args) => {
      print(`  the user's ${name}`, args);
      return { mine: name };
    };
  }
  return Own;
}

const weighted = () => new DefaultGraph({ weighted: true });
const SUBJECTS = {
  'an own class': () => new MapGraph(),
  'an own class with own methods': () => new (withOwnMethods(MapGraph))(),
  'a DefaultGraph with own methods': () => new (withOwnMethods(DefaultGraph))({ weighted: true }),
  'a GraphDelegator with own methods': () => new (withOwnMethods(GraphDelegator))(weighted()),
  'a DefaultListenableGraph with own methods': () => new (withOwnMethods(DefaultListenableGraph))(weighted()),
};

for (const [title, create] of Object.entries(SUBJECTS)) {
  section(title);
  const own = filled(create(), ['a', 'b', 2], ['b', 'c', 3]);
  const graph = isListenable(own) ? own : new DefaultListenableGraph(own);
  const [history, inspector] = [new GraphHistory(graph), new ConnectivityInspector(graph)];
  const [mirror, target] = [filled(create(), ['a', 'b', 2], ['b', 'c', 3]), new Graphology()];
  graph.on('changed', (changes) => applyChanges(mirror, changes));
  const stop = new EdgeReversedGraph(graph).on('changed', hear('reversed'));
  bindGraphology(graph, target);
  if (title.includes('methods')) for (const name of OWN_NAMES) print(name, own[name]('a', { x: 1 }));
  call(() => graph.connect('c', 'd', { weight: 4 }));
  call(() => graph.setEdgeWeight('a', 'b', 5));
  call(() => [topologicalSort(own), contents(new AsUnmodifiableGraph(own))]);
  call(() => [JSON.stringify(exportJson(own)), exportCsv(graph)]);
  if (!(own instanceof MapGraph || own instanceof GraphDelegator)) call(() => contents(own.clone()));
  call(() => [graph.removeVertex('b'), inspector.componentCount]);
  stop();
  call(() => rollBack(graph, () => graph.clear()));
  call(() => [history.undo(), sortedContents(own), inspector.componentCount]);
  call(() => [history.redo(), sortedContents(own), inspector.componentCount]);
  call(() => importCsv('source,target,weight,kind\nd,e,6,rail\n', { into: graph }).graph === graph);
  call(() => sortedContents(importJson(exportJson(own), { into: create() }).graph));
  call(() => [graphsEqual(own, mirror), target.nodes().sort(), target.getNodeAttributes('e'), target.size]);
}

section('Subclasses that override');
class Guarded extends GraphDelegator {
  addVertex(vertex) {
    if (vertex === 'forbidden') throw new RangeError();
    return super.addVertex(vertex);
  }
  getEdgeWeight(edge) {
    return 10 * this.getDelegate().getEdgeWeight(edge);
  }
}
const guarded = new DefaultListenableGraph(new Guarded(weighted()));
guarded.on('changed', hear('changed'));
call(() => guarded.connect('a', 'b'));
call(() => guarded.batch(() => [guarded.addVertex('c'), guarded.addVertex('forbidden')]));
print('guarded', sortedContents(guarded));

class Logged extends DefaultListenableGraph {
  addEdge(...args) {
    print('  addEdge', args);
    return super.addEdge(...args);
  }
  batch(edit) {
    print('  batch begins');
    return super.batch(edit);
  }
}
const logged = new Logged(filled(weighted(), ['a', 'b']));
logged.on('changed', hear('changed'));
call(() => logged.batch(() => logged.addEdge('b', 'a')));
call(() => logged.addEdge('a', 'a', 'own'));
call(() => applyChanges(logged, [{ type: 'vertexAdded', vertex: 'c' }]));
