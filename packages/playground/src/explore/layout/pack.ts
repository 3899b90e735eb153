import { fitCircle, type Point } from './geometry';

/** Sets components, given largest first, in rings around the first. Each gets an area in step with its size. */
export function pack(components: Point[][]): Point[][] {
  const radii = components.map((points) => Math.sqrt(points.length));
  const gap = Math.max(0.4, radii[0] * 0.025);
  const centres: Point[] = [{ x: 0, y: 0 }];
  for (let inner = radii[0] + gap; centres.length < components.length; ) {
    const halfWidth = radii[centres.length] + gap;
    const ring = inner + halfWidth;
    const arcs: number[] = [];
    let used = 0;
    for (let next = centres.length; next < radii.length; next++) {
      const arc = 2 * Math.asin((radii[next] + gap) / ring);
      if (used + arc > 2 * Math.PI) break;
      arcs.push(arc);
      used += arc;
    }
    const slack = (2 * Math.PI - used) / arcs.length;
    // The ring starts in a corner, where its largest member takes no room from the middle.
    let angle = Math.PI / 4 - arcs[0] / 2;
    for (const arc of arcs) {
      centres.push({ x: ring * Math.cos(angle + arc / 2), y: ring * Math.sin(angle + arc / 2) });
      angle += arc + slack;
    }
    inner = ring + halfWidth;
  }
  return components.map((points, at) =>
    fitCircle(points, radii[at]).map(({ x, y }) => ({ x: x + centres[at].x, y: y + centres[at].y })),
  );
}
