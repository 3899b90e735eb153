/*
 * Builds level 0 for a whole graph in linear time. The trees are breadth-first, so they are shallow, and most
 * cuts leave a small side.
 *
 * Layout: a tour grows as a cyclic list, in which `next[node]` follows `node`. It is 0 for a vertex not yet reached.
 */
import type { Levels } from './levels';

/**
 * Links the vertices at nodes 1 to `vertexCount`, whose edges are all spare so far.
 * `labelComponent` gets the node of each component's earliest vertex and its size, and returns its label.
 */
export function buildTours(
  levels: Levels,
  vertexCount: number,
  labelComponent: (vertex: number, size: number) => number,
): void {
  const next = new Int32Array(3 * vertexCount);
  // A component's queue of vertices, and once that is done its tour.
  const nodes = new Int32Array(3 * vertexCount);
  for (let root = 1; root <= vertexCount; root++) {
    if (next[root] !== 0) continue;
    next[root] = root;
    nodes[0] = root;
    let size = 1;
    for (let index = 0; index < size; index++) {
      const parent = nodes[index];
      for (let half = levels.firstSpareHalf(parent); half !== 0; half = levels.nextSpareHalf(half)) {
        const child = levels.endOf(half ^ 1, 0);
        if (next[child] !== 0) continue;
        const arc = levels.createArcs(half >> 1, 0);
        levels.unlistSpare(half >> 1);
        levels.setArc(half >> 1, arc);
        next[arc] = child;
        next[child] = levels.twinOf(arc);
        next[next[child]] = next[parent];
        next[parent] = arc;
        nodes[size++] = child;
      }
    }
    const length = 3 * size - 2;
    for (let index = 1; index < length; index++) nodes[index] = next[nodes[index - 1]];
    levels.tours.build(nodes, length, labelComponent(root, size));
  }
}
