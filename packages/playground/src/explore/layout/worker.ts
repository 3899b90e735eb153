import Graphology from 'graphology';
import forceAtlas2 from 'graphology-layout-forceatlas2';
import type { Adjacency, Point } from './geometry';
import { pack } from './pack';
import { spread } from './spread';
import { unfold } from './unfold';

/** What the worker sends back: the points of each component so far, and how far it is, from 0 to 1. */
export interface LayoutFrame {
  readonly components: Point[][];
  readonly progress: number;
}

const ROUNDS = 8;

/** Each frame makes the page index every edge again, so they come seldom. */
const FRAME_MILLISECONDS = 2000;

function toGraphology(adjacency: Adjacency): Graphology<Point> {
  const graph = new Graphology<Point>({ type: 'undirected' });
  // Near the size at which the forces balance, so that few steps go into growing or shrinking.
  const start = unfold(adjacency, 25 * Math.sqrt(adjacency.length));
  for (const [vertex, point] of start.entries()) graph.addNode(vertex, point);
  for (const [vertex, neighbours] of adjacency.entries())
    for (const other of neighbours) if (vertex < other) graph.addEdge(vertex, other);
  return graph;
}

function relax(graph: Graphology<Point>): void {
  if (graph.order < 3) return;
  forceAtlas2.assign(graph, {
    iterations: Math.round(Math.max(15, Math.min(80, graph.order * 3, 60_000 / graph.order))),
    settings: {
      ...forceAtlas2.inferSettings(graph),
      barnesHutOptimize: graph.order > 1000,
      barnesHutTheta: 0.9,
    },
  });
}

// Components are laid out one by one, since forces alone would push the small ones far out of the picture.
self.onmessage = ({ data }: MessageEvent<Adjacency[]>): void => {
  const graphs = data.map(toGraphology);
  let sentAt = performance.now() - FRAME_MILLISECONDS / 2;
  for (let round = 1; round <= ROUNDS; round++) {
    for (const graph of graphs) relax(graph);
    if (round < ROUNDS && performance.now() - sentAt < FRAME_MILLISECONDS) continue;
    const components = pack(graphs.map((graph) => spread(graph.mapNodes((_, point) => point))));
    self.postMessage({ components, progress: round / ROUNDS } satisfies LayoutFrame);
    sentAt = performance.now();
  }
};
