import { type Adjacency, fitCircle, type Point } from './geometry';

const PIVOTS = 24;
const POWER_STEPS = 30;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

function hopsFrom(start: number, adjacency: Adjacency): number[] {
  const hops: number[] = adjacency.map(() => -1);
  hops[start] = 0;
  const queue = [start];
  for (const vertex of queue) {
    for (const neighbour of adjacency[vertex]) {
      if (hops[neighbour] >= 0) continue;
      hops[neighbour] = hops[vertex] + 1;
      queue.push(neighbour);
    }
  }
  return hops;
}

/** For each of a few vertices that lie far apart, its distance to every vertex, less the mean. */
function pivotDistances(adjacency: Adjacency): number[][] {
  let nearest = adjacency.map(() => Infinity);
  return Array.from({ length: Math.min(PIVOTS, adjacency.length) }, () => {
    const pivot = nearest.indexOf(nearest.reduce((a, b) => Math.max(a, b)));
    const hops = hopsFrom(pivot, adjacency);
    nearest = nearest.map((least, vertex) => Math.min(least, hops[vertex]));
    const mean = hops.reduce((a, b) => a + b) / hops.length;
    return hops.map((count) => count - mean);
  });
}

function dot(a: number[], b: number[]): number {
  return a.reduce((sum, value, index) => sum + value * b[index], 0);
}

/** Each vertex's place along the direction in which the rows vary most. That direction is then taken out of them. */
function takeMainAxis(rows: number[][]): number[] {
  const covariance = rows.map((a) => rows.map((b) => dot(a, b)));
  let direction = rows.map((_, index) => Math.sin(index + 1));
  for (let step = 0; step < POWER_STEPS; step++) {
    const next = covariance.map((row) => dot(row, direction));
    const length = Math.hypot(...next) || 1;
    direction = next.map((value) => value / length);
  }
  const axis = rows[0].map((_, vertex) =>
    rows.reduce((sum, row, at) => sum + row[vertex] * direction[at], 0),
  );
  for (const [at, row] of rows.entries()) rows[at] = row.map((value, v) => value - axis[v] * direction[at]);
  return axis;
}

/**
 * Rough positions from the distances in the graph. From a random start, forces leave a grid or a road map folded
 * over itself.
 */
export function unfold(adjacency: Adjacency, radius: number): Point[] {
  const rows = pivotDistances(adjacency);
  const [xs, ys] = [takeMainAxis(rows), takeMainAxis(rows)];
  const points = xs.map((x, vertex) => ({ x, y: ys[vertex] }));
  // Forces cannot part vertices that start on the same spot, as those with the same neighbours would.
  return fitCircle(points, radius).map(({ x, y }, vertex) => {
    const nudge = 0.03 * radius * Math.sqrt((vertex + 1) / points.length);
    return { x: x + nudge * Math.cos(vertex * GOLDEN_ANGLE), y: y + nudge * Math.sin(vertex * GOLDEN_ANGLE) };
  });
}
