import Graphology from 'graphology';
import forceAtlas2, { type ForceAtlas2Settings } from 'graphology-layout-forceatlas2';
import type { Adjacency, Point } from './geometry';
import { pack } from './pack';
import { spread } from './spread';
import { unfold } from './unfold';

/** One component to lay out. The worker is sent an array of them, largest first. */
export interface LayoutJob {
  readonly adjacency: Adjacency;
  readonly settings: ForceAtlas2Settings;
}

/** What the worker sends back: the points of each component so far, and how far it is, from 0 to 1. */
export interface LayoutFrame {
  readonly components: Point[][];
  readonly progress: number;
}

const ROUNDS = 8;

/** Each frame makes the page place every vertex and label again. */
const FRAME_MILLISECONDS = 1000;

function toGraphology(adjacency: Adjacency): Graphology<Point> {
  const graph = new Graphology<Point>({ type: 'undirected' });
  // Near the size at which the forces balance, so that few steps go into growing or shrinking.
  const start = unfold(adjacency, 25 * Math.sqrt(adjacency.length));
  for (const [vertex, point] of start.entries()) graph.addNode(vertex, point);
  for (const [vertex, neighbours] of adjacency.entries())
    for (const other of neighbours) if (vertex < other) graph.addEdge(vertex, other);
  return graph;
}

function relax(graph: Graphology<Point>, settings: ForceAtlas2Settings): void {
  if (graph.order < 3) return;
  forceAtlas2.assign(graph, {
    iterations: Math.round(Math.max(15, Math.min(80, graph.order * 3, 60_000 / graph.order))),
    settings,
  });
}

// Components are laid out one by one, since forces alone would push the small ones far out of the picture.
self.onmessage = ({ data }: MessageEvent<LayoutJob[]>): void => {
  const graphs = data.map(({ adjacency }) => toGraphology(adjacency));
  let sentAt = performance.now();
  for (let round = 1; round <= ROUNDS; round++) {
    for (const [at, graph] of graphs.entries()) relax(graph, data[at].settings);
    if (round < ROUNDS && performance.now() - sentAt < FRAME_MILLISECONDS) continue;
    const components = pack(graphs.map((graph) => spread(graph.mapNodes((_, point) => point))));
    self.postMessage({ components, progress: round / ROUNDS } satisfies LayoutFrame);
    sentAt = performance.now();
  }
};
