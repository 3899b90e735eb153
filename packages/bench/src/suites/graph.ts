import { Graph as Graphlib } from '@dagrejs/graphlib';
import { DirectedGraph } from 'graphology';
import { DefaultGraph, DefaultListenableGraph } from 'livegraph';
import createNgraph from 'ngraph.graph';
import { seededRandom } from '../../../testkit/src/random';
import { bytesInUse, collect, type Measurement, time } from '../measure';
import { namesFor, randomPairs } from '../shapes';

interface Operations {
  addVertex(vertex: string): unknown;
  addEdge(source: string, target: string): unknown;
  hasEdge(source: string, target: string): boolean;
  removeEdge(source: string, target: string): unknown;
  forEachSuccessor(vertex: string, visit: () => void): void;
  /** Missing where a library has nothing to loop over; it then uses its callback. */
  successors?(vertex: string): Iterable<unknown>;
  edgeCount(): number;
}

/** Each library's fastest ordinary calls, with one listener that hears all changes. graphlib has no events. */
const LIBRARIES = {
  livegraph(hear) {
    const graph = new DefaultListenableGraph(new DefaultGraph<string>());
    for (const type of ['vertexAdded', 'edgeAdded', 'edgeRemoved'] as const) graph.on(type, hear);
    return {
      addVertex: (vertex) => graph.addVertex(vertex),
      addEdge: (source, target) => graph.addEdge(source, target),
      hasEdge: (source, target) => graph.containsEdge(source, target),
      removeEdge: (source, target) => graph.removeEdge(source, target),
      forEachSuccessor: (vertex, visit) => graph.successorsOf(vertex).forEach(visit),
      successors: (vertex) => graph.successorsOf(vertex),
      edgeCount: () => graph.edgeSet().size,
    };
  },
  graphology(hear) {
    const graph = new DirectedGraph();
    for (const type of ['nodeAdded', 'edgeAdded', 'edgeDropped'] as const) graph.on(type, hear);
    return {
      addVertex: (vertex) => graph.addNode(vertex),
      addEdge: (source, target) => graph.addDirectedEdge(source, target),
      hasEdge: (source, target) => graph.hasDirectedEdge(source, target),
      removeEdge: (source, target) => graph.dropDirectedEdge(source, target),
      forEachSuccessor: (vertex, visit) => graph.forEachOutNeighbor(vertex, visit),
      successors: (vertex) => graph.outNeighbors(vertex),
      edgeCount: () => graph.size,
    };
  },
  ngraph(hear) {
    const graph = createNgraph();
    graph.on('changed', hear);
    return {
      addVertex: (vertex) => graph.addNode(vertex),
      addEdge: (source, target) => graph.addLink(source, target),
      hasEdge: (source, target) => Boolean(graph.hasLink(source, target)),
      removeEdge: (source, target) => graph.removeLink(source, target),
      forEachSuccessor: (vertex, visit) => graph.forEachLinkedNode(vertex, visit, true),
      edgeCount: () => graph.getLinksCount(),
    };
  },
  graphlib() {
    const graph = new Graphlib();
    return {
      addVertex: (vertex) => graph.setNode(vertex),
      addEdge: (source, target) => graph.setEdge(source, target),
      hasEdge: (source, target) => graph.hasEdge(source, target),
      removeEdge: (source, target) => graph.removeEdge(source, target),
      forEachSuccessor: (vertex, visit) => graph.successors(vertex)?.forEach(visit),
      successors: (vertex) => graph.successors(vertex) ?? [],
      edgeCount: () => graph.edgeCount(),
    };
  },
} satisfies Record<string, (hear: () => void) => Operations>;

/** The libraries that `measureGraph` knows. */
export type GraphLibrary = keyof typeof LIBRARIES;

/** Nanoseconds for each operation, and bytes for each edge, with five random edges for each vertex. */
export function measureGraph(library: GraphLibrary, size: number, runs: number): Measurement {
  const random = seededRandom(size);
  const names = namesFor(size);
  const pairs = randomPairs(size, 5 * size, random);
  // Flat lists of names, source then target, so that fetching them costs next to nothing.
  const named = (list: number[][]): string[] => list.flat().map((vertex) => names[vertex]);
  const edges = named(pairs);
  const probes = named(
    pairs.map((_, index) => (index % 2 ? pairs[random(pairs.length)] : [random(size), random(size)])),
  );
  const churned = named(names.map(() => pairs[random(pairs.length)]));
  let [heard, hits, visits] = [0, 0, 0];
  const visit = (): void => void visits++;
  const build = (): Operations => {
    const built: Operations = LIBRARIES[library](() => void heard++);
    for (const name of names) built.addVertex(name);
    for (let at = 0; at < edges.length; at += 2) built.addEdge(edges[at], edges[at + 1]);
    return built;
  };
  const nanoseconds = (count: number, work: () => unknown, prepare?: () => void): number[] =>
    time(work, runs, prepare).map((milliseconds) => (milliseconds * 1e6) / count);

  const samples: Measurement['samples'] = {
    build: nanoseconds(pairs.length, build, size > 10_000 ? collect : undefined),
  };
  // A small graph is lost in the noise of the heap, so many are weighed together.
  const before = bytesInUse();
  const graphs = Array.from({ length: Math.ceil(20_000 / size) }, build);
  samples.bytes = [(bytesInUse() - before) / pairs.length / graphs.length];
  const [graph] = graphs;
  samples.contains = nanoseconds(pairs.length, () => {
    for (let at = 0; at < probes.length; at += 2) if (graph.hasEdge(probes[at], probes[at + 1])) hits++;
  });
  samples.successors = nanoseconds(pairs.length, () => {
    for (const name of names) graph.forEachSuccessor(name, visit);
  });
  samples.loop = nanoseconds(pairs.length, () => {
    for (const name of names) {
      if (graph.successors) for (const _ of graph.successors(name)) visits++;
      else graph.forEachSuccessor(name, visit);
    }
  });
  samples.churn = nanoseconds(size, () => {
    for (let at = 0; at < churned.length; at += 2) {
      graph.removeEdge(churned[at], churned[at + 1]);
      graph.addEdge(churned[at], churned[at + 1]);
    }
  });
  if (library !== 'graphlib' && heard === 0) throw new Error(`The listener on ${library} heard nothing`);
  return { samples, answers: [hits, visits, graph.edgeCount()] };
}
