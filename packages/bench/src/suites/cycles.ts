import { createRequire } from 'node:module';
import * as livegraph from 'livegraph';
import { collect, type Measurement, time, timeSteps } from '../measure';
import { graphOf, linksToToggle, type Network, type NetworkName, networkFor, toggle } from '../networks';
import { randomPairs } from '../shapes';

interface Dag {
  /** Returns false for an edge that is there already, or would close a cycle. */
  add(source: string, target: string): boolean;
  remove(source: string, target: string): unknown;
}

const DAGS = {
  wouldCreateCycle(network) {
    const graph = graphOf(network);
    const inspector = new livegraph.StrongConnectivityInspector(graph);
    inspector.isAcyclic();
    return {
      add: (source, target) =>
        !inspector.wouldCreateCycle(source, target) && graph.addEdge(source, target) !== undefined,
      remove: (source, target) => graph.removeEdge(source, target),
    };
  },
  forbidCycles(network) {
    const graph = graphOf(network);
    livegraph.forbidCycles(graph);
    graph.allows(() => graph.addEdge(network.names[0], network.names[0]));
    const add = (source: string, target: string): boolean => {
      try {
        return graph.addEdge(source, target) !== undefined;
      } catch (error) {
        if (error instanceof livegraph.CycleError) return false;
        throw error;
      }
    };
    return { add, remove: (source, target) => graph.removeEdge(source, target) };
  },
  'incremental-cycle-detect'({ names, links }) {
    const peer: typeof import('incremental-cycle-detect') = createRequire(import.meta.url)(
      'incremental-cycle-detect',
    );
    const graph = peer.GenericGraphAdapter.create<string>();
    for (const name of names) graph.addVertex(name);
    for (const [source, target] of links) graph.addEdge(source, target);
    return {
      add: (source, target) => graph.addEdge(source, target),
      remove: (source, target) => graph.deleteEdge(source, target),
    };
  },
} satisfies Record<string, (network: Network) => Dag>;

/** The ways that `measureCycles` knows. */
export type CycleGuard = keyof typeof DAGS;

/** Milliseconds to offer a random edge to an acyclic graph, after removing one of its own if it began with any. */
export function measureCycles(
  guard: CycleGuard,
  name: NetworkName,
  size: number,
  count: number,
): Measurement {
  const network = networkFor(name, size);
  const { names, links, random } = network;
  const offers = randomPairs(size, count, random).map(([u, v]) => [names[u], names[v]]);
  const removals = links.length > 0 ? linksToToggle(network, 2 * count) : [];
  const dag: Dag = DAGS[guard](network);
  const refused: number[] = [];
  collect();
  const samples = timeSteps(count, (index) => {
    if (removals.length > 0) dag.remove(removals[index][0], removals[index][1]);
    if (!dag.add(offers[index][0], offers[index][1])) refused.push(index);
  });
  return { samples, answers: refused };
}

/** Milliseconds for an update and the count of strong components, and for computing them all instead. */
export function measureStrong(name: NetworkName, size: number, count: number): Measurement {
  const network = networkFor(name, size);
  const [graph, toggled] = [graphOf(network), linksToToggle(network, count)];
  const inspector = new livegraph.StrongConnectivityInspector(graph);
  const counts = [inspector.componentCount];
  collect();
  // It stops on a removal, so that the last answer is about another graph than the first.
  const samples = timeSteps(count - 1, (step) => {
    toggle(graph, toggled, step);
    counts[1] = inspector.componentCount;
  });
  if (livegraph.stronglyConnectedComponents(graph).length !== counts[1])
    throw new Error('The counts of strong components differ');
  return {
    samples: { ...samples, recompute: time(() => livegraph.stronglyConnectedComponents(graph), 3) },
    answers: counts,
  };
}
