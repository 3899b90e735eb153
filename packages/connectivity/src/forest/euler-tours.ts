/*
 * Euler tours of trees, each kept as a splay tree of nodes (Henzinger and King; Sleator and Tarjan).
 * A tour is cyclic. It has one node for each vertex, and two, the arcs, for each edge.
 *
 * Layout: a node is [Parent, Left, Right, Summary].
 * - A root has no parent, so its Parent holds the tour's label, negated. Rotations carry it along for free.
 * - Summary packs, from the low bits up: the node's own marks (2 bits), the marks anywhere in its subtree
 *   (2 bits), and the subtree's node count.
 *
 * Invariant: a walk that turns out long ends with a splay, which keeps every operation at O(log n) amortized
 * while ordinary queries write nothing.
 */
import { Pool } from '../pool';

const enum Node {
  Parent = 0,
  Left = 1,
  Right = 2,
  Summary = 3,
  Stride = 4,
}

const enum Summary {
  OwnMarks = 0b0011,
  SubtreeMarks = 0b1100,
  SubtreeShift = 2,
  CountShift = 4,
  CountMask = ~0b1111,
  OneNode = 0b1_0000,
}

/** What a node can be marked with, and found by. */
export const enum Mark {
  /** A vertex with spare edges at this level. */
  SpareEdges = 1,
  /** An arc of a tree edge that goes no higher than this level. */
  TopLevel = 2,
}

const LONG_WALK = 40;

function summarize(cells: Int32Array, node: number): void {
  const at = node * Node.Stride;
  const left = cells[cells[at + Node.Left] * Node.Stride + Node.Summary];
  const right = cells[cells[at + Node.Right] * Node.Stride + Node.Summary];
  const own = cells[at + Node.Summary] & Summary.OwnMarks;
  const count = (left & Summary.CountMask) + (right & Summary.CountMask) + Summary.OneNode;
  cells[at + Node.Summary] =
    count | ((left | right) & Summary.SubtreeMarks) | (own << Summary.SubtreeShift) | own;
}

function setChild(cells: Int32Array, node: number, side: number, child: number): void {
  cells[node * Node.Stride + side] = child;
  if (child !== 0) cells[child * Node.Stride + Node.Parent] = node;
}

function sideOf(cells: Int32Array, node: number, parent: number): number {
  return cells[parent * Node.Stride + Node.Left] === node ? Node.Left : Node.Right;
}

/** Lifts `node`, on that side of `parent`, above it. The link from above and the node's summary are left stale. */
function rotate(cells: Int32Array, node: number, parent: number, side: number): void {
  const inner = Node.Left + Node.Right - side;
  setChild(cells, parent, side, cells[node * Node.Stride + inner]);
  setChild(cells, node, inner, parent);
  summarize(cells, parent);
}

/** A set of tours. Any node of a tour names it. */
export class EulerTours {
  /** Nodes visited so far, for tests that count work. */
  work = 0;
  /** The roots of the two tours that the last `cut` left. */
  smaller = 0;
  larger = 0;
  readonly #nodes: Pool;

  constructor(expectedNodes: number) {
    this.#nodes = new Pool(Node.Stride, expectedNodes);
  }

  /** A new tour of one node, with label 0. */
  create(): number {
    const node = this.#nodes.allocate();
    this.#nodes.records[node * Node.Stride + Node.Summary] = Summary.OneNode;
    return node;
  }

  release(node: number): void {
    this.#nodes.release(node);
  }

  labelOf(node: number): number {
    const root = this.#rootOf(node);
    return 0 - this.#nodes.records[root * Node.Stride + Node.Parent];
  }

  setLabel(node: number, label: number): void {
    this.#label(this.#rootOf(node), label);
  }

  /** The number of vertices in the tour. */
  sizeOf(node: number): number {
    return ((this.#count(this.#rootOf(node)) + 2) / 3) | 0;
  }

  hasMark(node: number, mark: Mark): boolean {
    return (this.#nodes.records[node * Node.Stride + Node.Summary] & mark) !== 0;
  }

  /** Changes a mark and leaves the summaries above it stale, for a node that `build` is about to take. */
  presetMark(node: number, mark: Mark, isSet: boolean): void {
    const at = node * Node.Stride + Node.Summary;
    const cells = this.#nodes.records;
    cells[at] = isSet ? cells[at] | mark : cells[at] & ~mark;
  }

  setMark(node: number, mark: Mark, isSet: boolean): void {
    const cells = this.#nodes.records;
    this.presetMark(node, mark, isSet);
    let steps = 0;
    for (let above = node; above > 0; above = cells[above * Node.Stride + Node.Parent], steps++) {
      const before = cells[above * Node.Stride + Node.Summary];
      summarize(cells, above);
      if (cells[above * Node.Stride + Node.Summary] === before) break;
    }
    this.#afterWalk(node, steps);
  }

  /** The first `limit` nodes of the tour that have the mark, in order. */
  findMarked(member: number, mark: Mark, limit: number): number[] {
    const cells = this.#nodes.records;
    const inSubtree = mark << Summary.SubtreeShift;
    const found: number[] = [];
    const ancestors: number[] = [];
    let node = this.#rootOf(member);
    let steps = 0;
    while (found.length < limit) {
      for (; cells[node * Node.Stride + Node.Summary] & inSubtree; steps++) {
        ancestors.push(node);
        node = cells[node * Node.Stride + Node.Left];
      }
      if (ancestors.length === 0) break;
      const last = ancestors.pop() as number;
      if (cells[last * Node.Stride + Node.Summary] & mark) found.push(last);
      node = cells[last * Node.Stride + Node.Right];
    }
    this.work += steps;
    if (steps > LONG_WALK * found.length) for (const marked of found) this.#splay(marked);
    return found;
  }

  /** All nodes of the tour, in order. */
  nodesOf(member: number): Int32Array {
    const cells = this.#nodes.records;
    const ancestors: number[] = [];
    let node = this.#rootOf(member);
    const nodes = new Int32Array(this.#count(node));
    for (let index = 0; index < nodes.length; index++) {
      for (; node !== 0; node = cells[node * Node.Stride + Node.Left]) ancestors.push(node);
      nodes[index] = ancestors.pop() as number;
      node = cells[nodes[index] * Node.Stride + Node.Right];
    }
    this.work += nodes.length;
    return nodes;
  }

  /** Makes one balanced tour of `nodes[0..count)`, whatever tours they were in, in linear time. */
  build(nodes: Int32Array, count: number, label: number): void {
    this.#label(this.#balance(nodes, 0, count), label);
    this.work += count;
  }

  /** Joins the tours of two vertices by an edge with these new arcs, and gives the result this label. */
  link(u: number, v: number, arc: number, twin: number, label: number): void {
    const cells = this.#nodes.records;
    this.#splay(u);
    this.#splay(v);
    const host = this.#count(u) >= this.#count(v) ? u : v;
    const guest = host === u ? v : u;
    // The guest's tour is turned to start at the guest, and goes in after the host, between the arcs.
    const rest = this.#join(cells[guest * Node.Stride + Node.Right], cells[guest * Node.Stride + Node.Left]);
    this.#setChildren(arc, 0, 0);
    this.#setChildren(guest, arc, rest);
    this.#setChildren(twin, guest, cells[host * Node.Stride + Node.Right]);
    this.#setChildren(host, cells[host * Node.Stride + Node.Left], twin);
    this.#label(host, label);
  }

  /**
   * Takes an edge's arcs out of their tour, and returns its label, which the larger part keeps.
   * Both parts start next to the cut, where a replacement is most likely.
   */
  cut(arc: number, twin: number): number {
    const cells = this.#nodes.records;
    this.#splay(arc);
    const label = 0 - cells[arc * Node.Stride + Node.Parent];
    const before = cells[arc * Node.Stride + Node.Left];
    const after = cells[arc * Node.Stride + Node.Right];
    // The two halves get their side as a label, which tells after the splay where the twin was.
    if (before !== 0) this.#label(before, Node.Left);
    if (after !== 0) this.#label(after, Node.Right);
    this.#splay(twin);
    const twinIsAfter = cells[twin * Node.Stride + Node.Parent] === -Node.Right;
    const left = cells[twin * Node.Stride + Node.Left];
    const right = cells[twin * Node.Stride + Node.Right];
    const inner = twinIsAfter ? left : right;
    const outer = twinIsAfter ? this.#join(right, before) : this.#join(after, left);
    this.smaller = this.#count(inner) <= this.#count(outer) ? inner : outer;
    this.larger = this.smaller === inner ? outer : inner;
    this.#label(this.smaller, 0);
    this.#label(this.larger, label);
    return label;
  }

  /** Makes the node a root with this label. */
  #label(node: number, label: number): void {
    this.#nodes.records[node * Node.Stride + Node.Parent] = 0 - label;
  }

  #count(node: number): number {
    return this.#nodes.records[node * Node.Stride + Node.Summary] >> Summary.CountShift;
  }

  #setChildren(node: number, left: number, right: number): void {
    const cells = this.#nodes.records;
    setChild(cells, node, Node.Left, left);
    setChild(cells, node, Node.Right, right);
    summarize(cells, node);
  }

  /** Recurses only as deep as the logarithm of the count. */
  #balance(nodes: Int32Array, start: number, end: number): number {
    if (start === end) return 0;
    const middle = (start + end) >> 1;
    this.#setChildren(
      nodes[middle],
      this.#balance(nodes, start, middle),
      this.#balance(nodes, middle + 1, end),
    );
    return nodes[middle];
  }

  /** Concatenates two subtrees, either of which may be empty, and returns the root. */
  #join(first: number, second: number): number {
    if (first === 0 || second === 0) return first + second;
    const cells = this.#nodes.records;
    this.#label(first, 0);
    let last = first;
    while (cells[last * Node.Stride + Node.Right] !== 0) last = cells[last * Node.Stride + Node.Right];
    this.#splay(last);
    this.#setChildren(last, cells[last * Node.Stride + Node.Left], second);
    return last;
  }

  #rootOf(node: number): number {
    const cells = this.#nodes.records;
    let root = node;
    let steps = 0;
    for (let above = cells[node * Node.Stride]; above > 0; above = cells[above * Node.Stride + Node.Parent]) {
      root = above;
      steps++;
    }
    return this.#afterWalk(node, steps) ? node : root;
  }

  /** Pays for a long walk up from `node` by making it the root. Returns whether it did. */
  #afterWalk(node: number, steps: number): boolean {
    this.work += steps;
    if (steps > LONG_WALK) this.#splay(node);
    return steps > LONG_WALK;
  }

  #splay(node: number): void {
    const cells = this.#nodes.records;
    let parent = cells[node * Node.Stride + Node.Parent];
    if (parent <= 0) return;
    let side = sideOf(cells, node, parent);
    let steps = 0;
    for (; parent > 0; steps += 2) {
      const grandparent = cells[parent * Node.Stride + Node.Parent];
      if (grandparent <= 0) {
        rotate(cells, node, parent, side);
        parent = grandparent;
        break;
      }
      const above = cells[grandparent * Node.Stride + Node.Parent];
      const parentSide = sideOf(cells, parent, grandparent);
      if (side === parentSide) {
        rotate(cells, parent, grandparent, side);
        rotate(cells, node, parent, side);
      } else {
        rotate(cells, node, parent, side);
        rotate(cells, node, grandparent, parentSide);
      }
      if (above > 0) side = sideOf(cells, grandparent, above);
      parent = above;
    }
    cells[node * Node.Stride + Node.Parent] = parent;
    summarize(cells, node);
    this.work += steps;
  }
}
