import { MultiUndirectedGraph, UndirectedGraph } from 'graphology';
import { ConnectivityInspector, DefaultGraph, DefaultListenableGraph } from 'livegraph';
import { collect, type Measurement } from '../measure';
import { type Shape, type Workload, workloadFor } from '../shapes';

/** Adds or removes an edge, and tells whether its ends are joined. */
type Step = (adds: boolean, source: string, target: string) => boolean;

/** One search can take as long as a recomputation, so a run stops after this time. */
const BUDGET_MS = 1500;
const CHECKED = 16;

function live({ names, edges }: Workload, allowsMultipleEdges: boolean): Step {
  const graph = new DefaultListenableGraph(
    new DefaultGraph<string>({ directed: false, allowsMultipleEdges }),
  );
  for (const name of names) graph.addVertex(name);
  for (const [u, v] of edges) graph.addEdge(names[u], names[v]);
  const inspector = new ConnectivityInspector(graph);
  inspector.isConnected();
  return (adds, source, target) => {
    if (adds) graph.addEdge(source, target);
    else graph.removeEdge(source, target);
    return inspector.pathExists(source, target);
  };
}

/** A breadth-first search from both ends, which always goes on from the smaller frontier. */
function searchBothWays(graph: UndirectedGraph, a: string, b: string): boolean {
  const sideOf = new Map<string, number>().set(a, 0).set(b, 1);
  const frontiers = [[a], [b]];
  let hasMet = a === b;
  while (!hasMet && frontiers[0].length > 0 && frontiers[1].length > 0) {
    const side = frontiers[0].length <= frontiers[1].length ? 0 : 1;
    const next: string[] = [];
    const meets = (neighbor: string): boolean => {
      const known = sideOf.get(neighbor);
      if (known !== undefined) return known !== side;
      sideOf.set(neighbor, side);
      next.push(neighbor);
      return false;
    };
    hasMet = frontiers[side].some((vertex) => graph.someNeighbor(vertex, meets));
    frontiers[side] = next;
  }
  return hasMet;
}

function searching({ names, edges }: Workload, isMultigraph: boolean): Step {
  const graph = isMultigraph ? new MultiUndirectedGraph() : new UndirectedGraph();
  for (const name of names) graph.addNode(name);
  for (const [u, v] of edges) graph.addEdge(names[u], names[v]);
  return (adds, source, target) => {
    if (adds) graph.addEdge(source, target);
    else graph.dropEdge(isMultigraph ? graph.edges(source, target)[0] : graph.edge(source, target));
    return searchBothWays(graph, source, target);
  };
}

/** The mean milliseconds of an update and a question about its own ends, which is the best case for a search. */
export function measureEnds(isLive: boolean, shape: Shape, size: number, count: number): Measurement {
  const workload = workloadFor(shape, size, count);
  const step = (isLive ? live : searching)(workload, shape === 'messages');
  const ends = workload.updates.flatMap(({ edge }) => edge.map((vertex) => workload.names[vertex]));
  const adds = workload.updates.map((update) => update.adds);
  const answers: boolean[] = [];
  collect();
  const start = performance.now();
  let done = 0;
  for (; done < adds.length && (done % CHECKED > 0 || performance.now() - start < BUDGET_MS); done++) {
    const isJoined = step(adds[done], ends[2 * done], ends[2 * done + 1]);
    if (done < CHECKED) answers.push(isJoined);
  }
  return { samples: { mean: [(performance.now() - start) / done] }, answers };
}
