/** A place in the plane. */
export interface Point {
  x: number;
  y: number;
}

/** The least and greatest value of each coordinate. */
export interface Extent {
  x: [number, number];
  y: [number, number];
}

/** A connected graph whose vertices are the numbers from 0, as each one's neighbours. */
export type Adjacency = number[][];

/** The box around the points. Without any, it is that of the origin. */
export function extentOf(points: readonly Point[]): Extent {
  const range = (axis: keyof Point): [number, number] => {
    let [least, most] = [points[0]?.[axis] ?? 0, points[0]?.[axis] ?? 0];
    for (const point of points) [least, most] = [Math.min(least, point[axis]), Math.max(most, point[axis])];
    return [least, most];
  };
  return { x: range('x'), y: range('y') };
}

/** Moves and scales the points so that they just fit a circle around the origin. */
export function fitCircle(points: readonly Point[], radius: number): Point[] {
  const { x, y } = extentOf(points);
  const centred = points.map((point) => ({ x: point.x - (x[0] + x[1]) / 2, y: point.y - (y[0] + y[1]) / 2 }));
  const reach = centred.reduce((most, point) => Math.max(most, Math.hypot(point.x, point.y)), 0) || 1;
  return centred.map((point) => ({ x: (point.x * radius) / reach, y: (point.y * radius) / reach }));
}
