/*
 * Finds the spare edge that reconnects a cut tree.
 *
 * The textbook algorithm promotes the whole smaller side before it looks, and every edge that it looks at.
 * Here looking is free at first, and only a long scan buys promotions. An edge rises at most log n times, so
 * the scans still cost O(log² n) amortized for each edge, and the usual short one promotes nothing.
 */
import { Mark } from './euler-tours';
import type { Levels } from './levels';

/** The label of the side being searched. No component has it. */
const SEARCHED = 0x7fff_ffff;
const SCANS_PER_PROMOTION = 16;
const MIN_SCANS_FOR_WHOLE_TREE = 256;

/** Once a scan has met one edge for so many of the tour's vertices, a walk of the whole tour is paid for. */
const VERTICES_PER_SCAN = 16;

/** Goes on with a long scan after `done` vertices. With the tour's nodes flagged, no end needs a walk to its root. */
function scanRest(levels: Levels, side: number, level: number, inside: number[], done: number): number {
  const { tours } = levels;
  const nodes = tours.nodesOf(side);
  const halves = nodes
    .filter((node) => tours.hasMark(node, Mark.SpareEdges))
    .subarray(done)
    .map((node) => levels.firstSpareHalf(node));
  return levels.withFlags(nodes, (isInside) => {
    // One step down each list in turn, so that the processor can fetch for many at once.
    for (let count = halves.length, kept = 0; count > 0; count = kept, kept = 0) {
      for (let at = 0; at < count; at++) {
        const half = halves[at];
        if (!isInside[levels.endOf(half ^ 1, level)]) return half >> 1;
        inside.push(half >> 1);
        halves[kept] = levels.nextSpareHalf(half);
        if (halves[kept] !== 0) kept++;
      }
    }
    return 0;
  });
}

/** Scans the tour's spare edges until one leaves it. The others go into `inside`. */
function scan(levels: Levels, side: number, level: number, inside: number[]): number {
  const { tours } = levels;
  // Asking for a label may restructure the tour, so vertices are fetched in ever larger batches.
  for (let done = 0, limit = 1; ; limit *= 4) {
    const vertices = tours.findMarked(side, Mark.SpareEdges, limit);
    for (; done < vertices.length; done++) {
      for (let half = levels.firstSpareHalf(vertices[done]); half !== 0; half = levels.nextSpareHalf(half)) {
        if (tours.labelOf(levels.endOf(half ^ 1, level)) !== SEARCHED) return half >> 1;
        inside.push(half >> 1);
      }
    }
    if (vertices.length < limit) return 0;
    if (inside.length >= Math.max(MIN_SCANS_FOR_WHOLE_TREE, tours.sizeOf(side) / VERTICES_PER_SCAN))
      return scanRest(levels, side, level, inside, done);
  }
}

/** Promotes up to `budget` tree edges of the tour, and returns what is left of the budget. */
function promoteTreeEdges(levels: Levels, side: number, level: number, budget: number): number {
  const arcs = levels.tours.findMarked(side, Mark.TopLevel, budget);
  for (const arc of arcs) {
    const edge = -levels.itemOf(arc);
    levels.link(edge, level + 1, levels.raised(arc, 1), 0);
    levels.tours.setMark(arc, Mark.TopLevel, false);
    levels.setLevel(edge, level + 1);
  }
  return budget - arcs.length;
}

/**
 * Promotes all tree edges of the tour in linear time: one level up, it is the same tour. `spare` is all its spare edges,
 * if none of them leaves it, and then they rise list by list.
 */
function promoteWholeTree(levels: Levels, side: number, level: number, spare: number[] | undefined): void {
  const { tours } = levels;
  const nodes = tours.nodesOf(side);
  const upperNodes = nodes.map((node) => levels.raised(node, 1));
  for (const node of nodes) {
    if (spare && tours.hasMark(node, Mark.SpareEdges)) levels.raiseSpareHalves(node);
    if (!tours.hasMark(node, Mark.TopLevel)) continue;
    tours.presetMark(node, Mark.TopLevel, false);
    levels.setLevel(-levels.itemOf(node), level + 1);
  }
  for (const edge of spare ?? []) levels.setLevel(edge, level + 1);
  tours.build(nodes, nodes.length, SEARCHED);
  tours.build(upperNodes, nodes.length, 0);
}

/** Spends what a scan has earned. Spare edges can rise only once the tree that holds their ends has. */
function promote(levels: Levels, side: number, level: number, scanned: number[], isAll: boolean): void {
  let budget = scanned.length;
  if (budget >= MIN_SCANS_FOR_WHOLE_TREE && budget >= levels.tours.sizeOf(side)) {
    promoteWholeTree(levels, side, level, isAll ? scanned : undefined);
    if (isAll) return;
  } else {
    budget = promoteTreeEdges(levels, side, level, Math.floor(budget / SCANS_PER_PROMOTION));
  }
  for (let index = 0; budget > 0 && index < scanned.length; index++) {
    const edge = scanned[index];
    // An edge is scanned from both ends.
    if (levels.levelOf(edge) !== level) continue;
    levels.unlistSpare(edge);
    levels.setLevel(edge, level + 1);
    levels.listSpare(edge);
    budget--;
  }
}

/** A spare edge of this level that leaves `side`, the smaller tour of a cut; 0 if there is none. */
export function findReplacement(levels: Levels, side: number, level: number): number {
  const scanned: number[] = [];
  levels.tours.setLabel(side, SEARCHED);
  const replacement = scan(levels, side, level, scanned);
  if (scanned.length >= SCANS_PER_PROMOTION) promote(levels, side, level, scanned, replacement === 0);
  levels.tours.setLabel(side, 0);
  return replacement;
}
