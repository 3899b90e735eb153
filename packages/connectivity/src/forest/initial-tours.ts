/*
 * Builds level 0 for a whole graph in linear time. The trees are breadth-first, so they are shallow, and most
 * cuts leave a small side.
 *
 * Layout: the arrays are indexed by vertex or by half (see levels.ts), and all lists end in 0.
 */
import type { Levels } from './levels';

/**
 * Links the vertices at nodes 1 to `vertexCount` by edges 1 to `edgeCount`.
 * `labelComponent` gets the node of each component's earliest vertex and its size, and returns its label.
 */
export function buildTours(
  levels: Levels,
  vertexCount: number,
  edgeCount: number,
  labelComponent: (vertex: number, size: number) => number,
): void {
  const firstHalf = new Int32Array(vertexCount + 1);
  const nextHalf = new Int32Array(2 * edgeCount + 2);
  for (let half = 2; half < nextHalf.length; half++) {
    const vertex = levels.endOf(half, 0);
    nextHalf[half] = firstHalf[vertex];
    firstHalf[vertex] = half;
  }

  const queue = new Int32Array(vertexCount);
  const parent = new Int32Array(vertexCount + 1);
  const arcFromParent = new Int32Array(vertexCount + 1);
  /** First the number of nodes in the tour of a vertex's subtree, then where that tour ends so far. */
  const extent = new Int32Array(vertexCount + 1).fill(1);
  const tour = new Int32Array(3 * vertexCount);
  for (let root = 1; root <= vertexCount; root++) {
    if (parent[root] !== 0) continue;
    parent[root] = root;
    queue[0] = root;
    let size = 1;
    for (let index = 0; index < size; index++) {
      for (let half = firstHalf[queue[index]]; half !== 0; half = nextHalf[half]) {
        const child = levels.endOf(half ^ 1, 0);
        if (parent[child] !== 0) continue;
        parent[child] = queue[index];
        arcFromParent[child] = levels.createArcs(half >> 1, 0);
        levels.setArc(half >> 1, arcFromParent[child]);
        queue[size++] = child;
      }
    }
    for (let index = size - 1; index > 0; index--) extent[parent[queue[index]]] += extent[queue[index]] + 2;
    tour[0] = root;
    extent[root] = 1;
    for (let index = 1; index < size; index++) {
      const child = queue[index];
      const start = extent[parent[child]];
      const end = start + extent[child] + 1;
      tour[start] = arcFromParent[child];
      tour[start + 1] = child;
      tour[end] = levels.twinOf(arcFromParent[child]);
      extent[parent[child]] = end + 1;
      extent[child] = start + 2;
    }
    levels.tours.build(tour, 3 * size - 2, labelComponent(root, size));
  }
  for (let edge = 1; edge <= edgeCount; edge++) if (levels.arcOf(edge) === 0) levels.listSpare(edge);
}
