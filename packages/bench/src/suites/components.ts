import { MultiUndirectedGraph, UndirectedGraph } from 'graphology';
import { connectedComponents, countConnectedComponents } from 'graphology-components';
import { ConnectivityInspector, DefaultGraph, DefaultListenableGraph } from 'livegraph';
import { bytesInUse, collect, type Measurement, time } from '../measure';
import { type Shape, type Workload, workloadFor } from '../shapes';

/** The first updates are all checked, since JGraphT has time for no more. */
export const CHECKED_AT_START = 4;

function isCheckpoint(index: number, { updates }: Workload): boolean {
  return index < CHECKED_AT_START || index === updates.length >> 1 || index === updates.length - 1;
}

function runOnce(
  workload: Workload,
  isMultigraph: boolean,
  hasSubscriber: boolean,
): { figures: Record<string, number>; answers: unknown[] } {
  const { names, edges, updates } = workload;
  const graph = new DefaultListenableGraph(
    new DefaultGraph<string>({ directed: false, allowsMultipleEdges: isMultigraph }),
  );
  for (const name of names) graph.addVertex(name);
  for (const [u, v] of edges) graph.addEdge(names[u], names[v]);
  // Laid out in order beforehand, so that fetching the next names costs nothing.
  const script = updates.flatMap(({ edge, query }) => [...edge, ...query].map((vertex) => names[vertex]));
  const adds = updates.map((update) => update.adds);
  const before = bytesInUse();
  const inspector = new ConnectivityInspector(graph);
  const built = performance.now();
  inspector.isConnected();
  const first = performance.now() - built;
  const bytes = (bytesInUse() - before) / (names.length + edges.length);
  if (hasSubscriber) inspector.events$.subscribe((event) => event.vertices.size);

  const answers: unknown[] = [];
  const start = performance.now();
  let [previous, worst] = [start, 0];
  for (let index = 0; index < adds.length; index++) {
    const at = 4 * index;
    if (adds[index]) graph.addEdge(script[at], script[at + 1]);
    else graph.removeEdge(script[at], script[at + 1]);
    const isJoined = inspector.pathExists(script[at + 2], script[at + 3]);
    const count = inspector.componentCount;
    if (isCheckpoint(index, workload)) answers.push([isJoined, count]);
    const now = performance.now();
    worst = Math.max(worst, now - previous);
    previous = now;
  }
  return { figures: { mean: (previous - start) / adds.length, worst, first, bytes }, answers };
}

/** Milliseconds for the first query and the mean and worst update. Each run starts from a new graph. */
export function measureInspector(
  shape: Shape,
  size: number,
  count: number,
  runs: number,
  hasSubscriber: boolean,
): Measurement {
  const workload = workloadFor(shape, size, count);
  const results = Array.from({ length: runs }, () => runOnce(workload, shape === 'messages', hasSubscriber));
  const names = Object.keys(results[0].figures);
  return {
    samples: Object.fromEntries(names.map((name) => [name, results.map(({ figures }) => figures[name])])),
    answers: results[0].answers,
  };
}

/** Milliseconds for graphology to count the components, which is the least it must do after an update. */
export function measureRecomputation(shape: Shape, size: number, count: number, runs: number): Measurement {
  const workload = workloadFor(shape, size, count);
  const { names, edges, updates } = workload;
  const graph = shape === 'messages' ? new MultiUndirectedGraph() : new UndirectedGraph();
  for (const name of names) graph.addNode(name);
  for (const [u, v] of edges) graph.addEdge(names[u], names[v]);
  collect();
  const recompute = time(() => countConnectedComponents(graph), runs);
  const answers: unknown[] = [];
  updates.forEach(({ adds, edge: [u, v], query: [a, b] }, index) => {
    if (adds) graph.addEdge(names[u], names[v]);
    else graph.dropEdge(graph.multi ? graph.edges(names[u], names[v])[0] : graph.edge(names[u], names[v]));
    if (!isCheckpoint(index, workload)) return;
    const all = connectedComponents(graph);
    answers.push([
      all.some((component) => component.includes(names[a]) && component.includes(names[b])),
      all.length,
    ]);
  });
  return { samples: { recompute }, answers };
}
