import * as livegraph from 'livegraph';
import { collect, type Measurement, timeOnce, timeSteps } from '../measure';
import { graphOf, linksToToggle, type Network, networkFor, toggle } from '../networks';

type AnyGraph = livegraph.ReadonlyGraph<string, livegraph.DefaultEdge<string>>;

/** Each makes an inspector, and gives its simplest query and the way to end it. */
const INSPECTORS = {
  ConnectivityInspector(graph) {
    const inspector = new livegraph.ConnectivityInspector(graph);
    return [() => inspector.componentCount, inspector];
  },
  StrongConnectivityInspector(graph) {
    const inspector = new livegraph.StrongConnectivityInspector(graph);
    return [() => inspector.componentCount, inspector];
  },
  ShortestPathInspector(graph, { links }) {
    const inspector = new livegraph.ShortestPathInspector(graph, { sources: [links[0][0]] });
    return [() => inspector.reachableCount, inspector];
  },
} satisfies Record<
  string,
  (graph: AnyGraph, network: Network) => [ask: () => number, inspector: { dispose(): void }]
>;

/** The name of an inspector's class. */
export type InspectorName = keyof typeof INSPECTORS;

/** Milliseconds for a new inspector's first answer, and that answer. */
function rebuild(
  name: InspectorName,
  graph: AnyGraph,
  network: Network,
): [milliseconds: number, answer: number] {
  const [ask, inspector] = INSPECTORS[name](graph, network);
  collect();
  const result: [number, number] = [timeOnce(ask), ask()];
  inspector.dispose();
  return result;
}

/** Milliseconds for an update and a query, with or without a filter that passes everything in between. */
export function measureFilter(
  name: InspectorName,
  isFiltered: boolean,
  size: number,
  count: number,
): Measurement {
  const network = networkFor('random', size);
  const [graph, toggled] = [graphOf(network), linksToToggle(network, count)];
  const shown = isFiltered
    ? new livegraph.FilteredGraph(graph, { edge: (_, { weight }) => weight > 0 })
    : graph;
  const [ask] = INSPECTORS[name](shown, network);
  let sum = ask();
  collect();
  const samples = timeSteps(count, (step) => {
    toggle(graph, toggled, step);
    sum += ask();
  });
  return { samples, answers: [sum] };
}

/** Milliseconds for one batch that removes every other edge, and the next answer; without the inspector, and to rebuild. */
export function measureBulk(name: InspectorName, size: number): Measurement {
  const network = networkFor('random', size);
  const halve = (graph: ReturnType<typeof graphOf>, then?: () => number): number => {
    collect();
    return timeOnce(() => {
      graph.batch(() => {
        for (const [index, [source, target]] of network.links.entries())
          if (index % 2) graph.removeEdge(source, target);
      });
      then?.();
    });
  };
  const bare = graphOf(network);
  const edit = halve(bare);
  const graph = graphOf(network);
  const [ask] = INSPECTORS[name](graph, network);
  ask();
  const followed = halve(graph, ask);
  const [fresh, answer] = rebuild(name, bare, network);
  if (answer !== ask()) throw new Error(`${name} gives another answer than a new one`);
  return { samples: { edit: [edit], followed: [followed], rebuild: [fresh] }, answers: [answer] };
}

/** Milliseconds to cut and to close a directed ring at its first edge, which leaves the source, and to rebuild. */
export function measureHardShape(name: InspectorName, size: number, runs: number): Measurement {
  const network = networkFor('ring', size);
  const graph = graphOf(network);
  const [ask] = INSPECTORS[name](graph, network);
  const answers = [ask()];
  const samples: Measurement['samples'] = { cut: [], close: [], rebuild: [] };
  for (let run = 0; run < runs; run++) {
    for (const [step, times] of [samples.cut, samples.close].entries()) {
      collect();
      times.push(timeOnce(() => [toggle(graph, network.links, step), answers.push(ask())]));
    }
    samples.rebuild.push(rebuild(name, graph, network)[0]);
  }
  return { samples, answers };
}
