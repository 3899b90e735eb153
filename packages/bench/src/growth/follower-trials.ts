import { ConnectivityInspector, DefaultListenableGraph } from 'livegraph';
import { bytesInUse } from '../measure';
import { loneVertices, microsecondsEach, type Trial } from './trial';

/** How often work is repeated that may take as long as the graph is large. */
const FEW = 10;
const SURVIVORS = 10;

/** Joins two of `size` components, and asks for all the sets. */
export const setsAfterJoin: Trial = (size) => {
  const graph = new DefaultListenableGraph(loneVertices(size));
  const inspector = new ConnectivityInspector(graph);
  let sets = inspector.connectedSets();
  const cost = microsecondsEach(FEW, (index) => {
    graph.addEdge(2 * index, 2 * index + 1);
    sets = inspector.connectedSets();
  });
  return { cost, answer: sets.length };
};

/** The least that a new list of `size` sets can cost. */
export const copyArray: Trial = (size) => {
  let copy = Array.from({ length: size }, () => ({}));
  const cost = microsecondsEach(FEW, () => {
    copy = copy.slice();
  });
  return { cost, answer: copy.length };
};

/** Calls `off` for each of `size` listeners. */
export const offEach: Trial = (size) => {
  const graph = new DefaultListenableGraph(loneVertices(0));
  let heard = 0;
  const listeners = Array.from({ length: size }, () => () => heard++);
  for (const listener of listeners) graph.on('vertexAdded', listener);
  graph.addVertex(0);
  const cost = microsecondsEach(size, (index) => graph.off('vertexAdded', listeners[index]));
  graph.addVertex(1);
  return { cost, answer: heard };
};

/** A path of `size` vertices, followed by an inspector while all but the last ten are removed. */
function shrunk(size: number) {
  const backing = loneVertices(size);
  for (let vertex = 1; vertex < size; vertex++) backing.addEdge(vertex - 1, vertex);
  const graph = new DefaultListenableGraph(backing);
  const inspector = new ConnectivityInspector(graph);
  for (let vertex = 0; vertex < size - SURVIVORS; vertex++) {
    // Asking keeps the inspector following, where it might otherwise drop its index and rebuild later.
    inspector.isConnected();
    graph.removeVertex(vertex);
  }
  inspector.isConnected();
  return { backing, inspector };
}

/** The kilobytes that a shrunk graph and its inspector hold. */
export const heldAfterShrinking: Trial = (size) => {
  const before = bytesInUse();
  // A small graph is lost in the noise of the heap, so many are weighed together.
  const all = Array.from({ length: Math.min(Math.ceil(300_000 / size), 30) }, () => shrunk(size));
  const cost = (bytesInUse() - before) / all.length / 1000;
  return { cost, answer: all.map(({ inspector }) => inspector.componentSizeOf(size - 1)) };
};

/** A rebuild of the inspector of a shrunk graph, forced by a change that it does not hear. */
export const rebuildAfterShrinking: Trial = (size) => {
  const { backing, inspector } = shrunk(size);
  const counts: number[] = [];
  const cost = microsecondsEach(FEW, (index) => {
    backing.addVertex(size + index);
    counts.push(inspector.componentCount);
  });
  return { cost, answer: counts };
};
