import { seededRandom } from '@livegraph/testkit';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { DynamicForest } from '../src/forest/dynamic-forest';
import { EulerTours, Mark } from '../src/forest/euler-tours';
import { buildTours } from '../src/forest/initial-tours';
import { Levels } from '../src/forest/levels';
import { findReplacement } from '../src/forest/replacement';
import { Pool } from '../src/pool';
import { range } from './range';

afterEach(() => vi.restoreAllMocks());

describe('a scan in vain', () => {
  function scanInVain(size, spareCount) {
    const levels = new Levels(size, 0);
    for (const vertex of range(size)) levels.createNode(vertex);
    const path = range(size - 1).map((vertex) => [vertex, vertex + 1]);
    const chords = range(spareCount).map((index) => [(index % (size - 2)) + 1, size]);
    const edges = [...path, ...chords].map(([u, v]) => levels.createEdge(u, v));
    for (const edge of edges) levels.listSpare(edge);
    buildTours(levels, size, () => 1);
    expect(findReplacement(levels, 1, 0)).toBe(0);
    const risen = edges.filter((edge) => levels.levelOf(edge) > 0);
    const trees = risen.filter((edge) => levels.arcOf(edge) !== 0);
    expect(risen.every((edge) => levels.levelOf(edge) === 1)).toBe(true);
    return { levels, trees, counts: [trees.length, risen.length - trees.length] };
  }

  // Each spare edge is scanned from both ends, and 16 scans buy one promotion.
  it.each([
    [10, 7, [0, 0]],
    [10, 8, [1, 0]],
    [10, 96, [9, 3]],
    [400, 160, [20, 0]],
    [10, 128, [9, 128]],
    [256, 128, [255, 128]],
  ])('over %i vertices and %i spare edges promotes %j tree and spare edges', (size, spareCount, counts) => {
    expect(scanInVain(size, spareCount).counts).toEqual(counts);
  });

  it('leaves each promoted tree edge marked at its new level only', () => {
    const { levels, trees } = scanInVain(10, 128);
    const markedAt = (level) =>
      levels.tours
        .findMarked(levels.raised(1, level), Mark.TopLevel, Infinity)
        .map((arc) => -levels.itemOf(arc));
    expect([markedAt(0), new Set(markedAt(1))]).toEqual([[], new Set(trees)]);
  });
});

describe('a deep node', () => {
  function deepTour() {
    const tours = new EulerTours(0);
    const vertices = range(500).map(() => tours.create());
    for (const vertex of vertices.slice(1)) tours.link(vertex - 1, vertex, tours.create(), tours.create(), 1);
    const workOf = (action) => {
      const before = tours.work;
      action();
      return tours.work - before;
    };
    return { tours, workOf };
  }

  it.each([
    ['asked for its label', (tours, node) => tours.labelOf(node)],
    ['marked', (tours, node) => tours.setMark(node, Mark.SpareEdges, true)],
  ])('is brought to the root when %s', (_, touch) => {
    const { tours, workOf } = deepTour();
    expect(workOf(() => touch(tours, 1))).toBeGreaterThan(100);
    expect(workOf(() => tours.labelOf(1))).toBe(0);
  });
});

it('gives back every record once all edges and vertices are gone', () => {
  const [allocate, release] = ['allocate', 'release'].map((method) => vi.spyOn(Pool.prototype, method));
  const random = seededRandom(1);
  const edges = range(600).map(() => [random(40) + 1, random(40) + 1]);
  const forest = new DynamicForest({ merging() {}, split() {} }, range(40), edges.flat());
  for (const edge of edges) forest.addEdge(...edge);
  for (const edge of [...edges, ...edges]) forest.removeEdge(...edge);
  for (const vertex of range(40)) forest.removeVertex(vertex);
  expect(release.mock.calls.length).toBe(allocate.mock.calls.length);
});
