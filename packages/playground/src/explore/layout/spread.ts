import type { Point } from './geometry';

/** Fewer vertices than this can be told apart as the forces leave them. */
const CROWD = 1000;

/** How far the points go towards an even density, from 0 to 1. */
const EVENNESS = 0.6;

/**
 * Widens the crowded middle of a large layout and draws its stragglers in, which would otherwise take most of the
 * picture. Each point keeps its direction from the middle, and its rank in distance.
 */
export function spread(points: Point[]): Point[] {
  if (points.length < CROWD) return points;
  const mean = (axis: keyof Point): number =>
    points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  const middle = { x: mean('x'), y: mean('y') };
  const moved = points.map(({ x, y }) => ({ x: x - middle.x, y: y - middle.y }));
  const outwards = moved
    .map((point) => ({ point, distance: Math.hypot(point.x, point.y) }))
    .sort((a, b) => a.distance - b.distance);
  const reach = outwards[Math.floor(outwards.length * 0.99)].distance;
  for (const [rank, { point, distance }] of outwards.entries()) {
    const even = Math.sqrt(rank / outwards.length);
    const wanted = EVENNESS * even + (1 - EVENNESS) * Math.min(1.1, distance / reach);
    point.x *= wanted / (distance || 1);
    point.y *= wanted / (distance || 1);
  }
  return moved;
}
