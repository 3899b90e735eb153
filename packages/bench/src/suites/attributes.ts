import { Graph as AntvGraph } from '@antv/graphlib';
import { DirectedGraph } from 'graphology';
// As a namespace, so that the worker also loads with an older build, which lacks these names.
import * as livegraph from 'livegraph';
import { bytesInUse, type Measurement, time } from '../measure';
import { namesFor } from '../shapes';

type Box = { label: string; x: number; y: number };

interface Boxes {
  move(name: string, x: number): unknown;
  xOf(name: string): number | undefined;
}

const UPDATES = 20_000;

function livegraphOf(names: string[]) {
  const graph = livegraph.createGraph<string, Box>();
  for (const label of names) graph.putVertex(label, { label, x: 0, y: 0 });
  return graph;
}

/** Each library's call that merges a patch, with one listener. graphology's reports no previous values. */
const LIBRARIES = {
  livegraph(names, hear) {
    const graph = livegraphOf(names);
    graph.on('vertexUpdated', hear);
    return {
      move: (name, x) => graph.updateVertex(name, { x }),
      xOf: (name) => graph.getVertexAttributes(name).x,
    };
  },
  '@antv/graphlib'(names, hear) {
    const nodes = names.map((id) => ({ id, data: { label: id, x: 0, y: 0 } }));
    const graph = new AntvGraph<Box, Box>({ nodes });
    graph.on('changed', hear);
    return { move: (name, x) => graph.mergeNodeData(name, { x }), xOf: (name) => graph.getNode(name).data.x };
  },
  graphology(names, hear) {
    const graph = new DirectedGraph<Box>();
    for (const label of names) graph.addNode(label, { label, x: 0, y: 0 });
    graph.on('nodeAttributesUpdated', hear);
    return {
      move: (name, x) => graph.mergeNodeAttributes(name, { x }),
      xOf: (name) => graph.getNodeAttribute(name, 'x'),
    };
  },
} satisfies Record<string, (names: string[], hear: () => void) => Boxes>;

/** The libraries that `measureUpdates` knows. */
export type AttributeLibrary = keyof typeof LIBRARIES;

function timeMoves(names: string[], move: Boxes['move'], runs: number): number[] {
  let x = 0;
  const pass = (): void => {
    for (let count = 0; count < UPDATES; count++) move(names[x % names.length], ++x);
  };
  return time(pass, runs).map((milliseconds) => (milliseconds * 1e6) / UPDATES);
}

/** Nanoseconds to change one of three attributes, on each vertex in turn. */
export function measureUpdates(library: AttributeLibrary, size: number, runs: number): Measurement {
  const names = namesFor(size);
  let heard = 0;
  const boxes: Boxes = LIBRARIES[library](names, () => void heard++);
  const nanoseconds = timeMoves(names, boxes.move, runs);
  return { samples: { nanoseconds }, answers: [heard, boxes.xOf(names[size - 1])] };
}

/** Nanoseconds for one update while `count` vertices are watched. It is to each of them in turn. */
export function measureWatches(count: number, runs: number): Measurement {
  const names = namesFor(count);
  const graph = livegraphOf(names);
  let heard = -count;
  for (const name of names) livegraph.watchVertex(graph, name).subscribe(() => void heard++);
  const nanoseconds = timeMoves(names, (name, x) => graph.updateVertex(name, { x }), runs);
  return { samples: { nanoseconds }, answers: [heard] };
}

/** The bytes that an open group holds after this many updates to one vertex. */
export function measureGroup(updates: number): Measurement {
  const graph = livegraphOf(['a']);
  const history = new livegraph.GraphHistory(graph);
  const drag = (frames: number): void => {
    history.group();
    for (let x = 1; x <= frames; x++) graph.updateVertex('a', { x });
  };
  // Once beforehand, so that compiled code is not counted as memory.
  drag(100_000);
  history.undo();
  const before = bytesInUse();
  drag(updates);
  const bytes = [bytesInUse() - before];
  return { samples: { bytes }, answers: [history.undo(), graph.getVertexAttributes('a').x] };
}
