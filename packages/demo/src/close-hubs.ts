import {
  AsUnmodifiableGraph,
  ConnectivityInspector,
  DefaultListenableGraph,
  type Graph,
  graphsEqual,
} from 'livegraph';
import { count, listNames, nameOf, type Words } from './wording';

const CLOSURES = 8;

/** Closes a network's busiest vertices one at a time, and reports what each closure cuts off. */
export function closeHubs<V, E>(network: Graph<V, E>, words: Words, print: (line: string) => void): void {
  const graph = new DefaultListenableGraph(network);

  // Subscribers get a read-only view. They hear every change, and can make none.
  const view = new AsUnmodifiableGraph(graph);
  let eventsHeard = 0;
  view.events$.subscribe(() => eventsHeard++);

  // The inspector follows the graph edge by edge, and tells which vertices break away.
  const inspector = new ConnectivityInspector(view);
  const cutOff = new Set<V>();
  inspector.on('componentSplit', ({ vertices }) => {
    for (const vertex of vertices) cutOff.add(vertex);
  });

  const components = (): string => {
    const largest = inspector.connectedSets().reduce((most, set) => Math.max(most, set.size), 0);
    return `${count(inspector.componentCount, ['component', 'components'])} (largest ${largest.toLocaleString('en')})`;
  };
  const summary = (): string =>
    `${count(view.vertexSet().size, words.vertex)}, ${count(view.edgeSet().size, words.edge)}, ${components()}`;
  print(`${summary()}\n`);

  const busiest = [...view.vertexSet()].sort((a, b) => view.degreeOf(b) - view.degreeOf(a));
  for (const hub of busiest.slice(0, CLOSURES)) {
    cutOff.clear();
    graph.removeVertex(hub);
    cutOff.delete(hub);
    print(`Close ${nameOf(hub)}: ${components()}`);
    print(`  cuts off ${listNames([...cutOff])}`);
  }
  if (busiest.length <= CLOSURES) return;

  // A batch is a transaction. When it fails, the graph and its components are put back, and nobody hears a thing.
  const next = busiest[CLOSURES];
  const before = { graph: graph.clone(), eventsHeard };
  const cancellation = new Error('The closure is called off');
  try {
    graph.batch(() => {
      graph.removeVertex(next);
      print(`\nInside a batch, without ${nameOf(next)}: ${components()}`);
      throw cancellation;
    });
  } catch (error) {
    if (error !== cancellation) throw error;
  }
  const outcome = graphsEqual(graph, before.graph) ? 'nothing changed' : 'the graph CHANGED';
  print(`The batch failed and ${outcome}: ${summary()}`);
  print(
    `The subscriber heard ${before.eventsHeard.toLocaleString('en')} events before the batch, and ${eventsHeard - before.eventsHeard} from it.`,
  );
}
