import { createRequire } from 'node:module';
import * as livegraph from 'livegraph';
import createNgraph from 'ngraph.graph';
import { nba } from 'ngraph.path';
import { collect, type Measurement, timeSteps } from '../measure';
import {
  graphOf,
  type Link,
  linksToToggle,
  type Network,
  type NetworkName,
  networkFor,
  toggle,
} from '../networks';

interface Tracker {
  toggle(toggled: Link[], step: number): void;
  distanceTo(vertex: string): number;
}

type Table = Record<string, Record<string, number>>;

/** The part of dynamic-dijkstra that is used here. It ships no types. */
interface Traverser {
  reverse(graph: Table): Table;
  traverse(graph: Table, reversed: Table, max: number, start: string): Table[string];
  update(
    graph: Table,
    reversed: Table,
    hops: Table[string],
    max: number,
    start: string,
    ...link: Link
  ): unknown;
}

const TRACKERS = {
  livegraph(network, source) {
    const graph = graphOf(network);
    const inspector = new livegraph.ShortestPathInspector(graph, { sources: [source] });
    return {
      toggle: (toggled, step) => toggle(graph, toggled, step),
      distanceTo: (vertex) => inspector.distanceTo(vertex),
    };
  },
  'dynamic-dijkstra'({ names, links, directed }, source) {
    const load = createRequire(import.meta.url);
    const traverser: Traverser = load('dynamic-dijkstra')(load('dynamic-dijkstra/simple'));
    const graph: Table = Object.fromEntries(names.map((name) => [name, {}]));
    for (const [from, to, weight] of links) {
      graph[from][to] = weight;
      if (!directed) graph[to][from] = weight;
    }
    const reversed = traverser.reverse(graph);
    const hops = traverser.traverse(graph, reversed, Infinity, source);
    return {
      toggle(toggled, step) {
        const [from, to, weight] = toggled[step >> 1];
        // It removes an edge by giving it the weight Infinity.
        const value = step % 2 ? weight : Infinity;
        traverser.update(graph, reversed, hops, Infinity, source, from, to, value);
        if (!directed) traverser.update(graph, reversed, hops, Infinity, source, to, from, value);
      },
      distanceTo: (vertex) => hops[vertex] ?? Infinity,
    };
  },
} satisfies Record<string, (network: Network, source: string) => Tracker>;

/** Milliseconds to remove or add an edge, and then ask for the distance of its target. */
export function measureDistances(
  library: keyof typeof TRACKERS,
  name: NetworkName,
  size: number,
  count: number,
): Measurement {
  const network = networkFor(name, size);
  const [source] = network.links[network.links.length >> 1];
  const toggled = linksToToggle(network, count);
  const tracker: Tracker = TRACKERS[library](network, source);
  const answers = [tracker.distanceTo(source)];
  collect();
  const samples = timeSteps(count, (step) => {
    tracker.toggle(toggled, step);
    answers.push(tracker.distanceTo(toggled[step >> 1][1]));
  });
  // JSON has no Infinity.
  return { samples, answers: answers.map(String) };
}

/** Each gives the vertices of a shortest path. */
const FINDERS = {
  livegraph(network) {
    const graph = graphOf(network);
    return (source, target) => livegraph.shortestPath(graph, source, target)?.vertices ?? [];
  },
  'ngraph.path'({ links }) {
    const graph = createNgraph<unknown, number>();
    for (const [source, target, weight] of links) graph.addLink(source, target, weight);
    const finder = nba(graph, { distance: (_from, _to, link) => link.data });
    return (source, target) => finder.find(source, target).map(({ id }) => id as string);
  },
} satisfies Record<string, (network: Network) => (source: string, target: string) => string[]>;

/** Milliseconds for a shortest path between random vertices of an undirected network, with no heuristic. */
export function measurePaths(
  library: keyof typeof FINDERS,
  name: NetworkName,
  size: number,
  count: number,
): Measurement {
  const network = networkFor(name, size);
  const ends = linksToToggle(network, 4 * count).map(([vertex]) => vertex);
  const find = FINDERS[library](network);
  const paths: string[][] = [];
  collect();
  const samples = timeSteps(count, (index) => paths.push(find(ends[2 * index], ends[2 * index + 1])));
  const graph = graphOf(network);
  const weightOf = (path: string[]): number =>
    path
      .slice(1)
      .reduce(
        (sum, vertex, index) => sum + graph.getEdgeWeight(graph.getEdge(path[index], vertex) as never),
        0,
      );
  return { samples, answers: paths.map(weightOf) };
}
