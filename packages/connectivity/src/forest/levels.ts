/*
 * The hierarchy of spanning forests of Holm, de Lichtenberg and Thorup. Each edge has a level. Forest i holds
 * the tree edges of level i and above, as Euler tours; forest 0 spans the graph. Other edges are spare.
 *
 * Layout:
 * - A tour node has [Item, Up, Link]. Item is its vertex, or for an arc its edge, negated. Up is the same
 *   vertex or arc one level higher, made on demand. Link is a vertex's first spare half, or an arc's twin.
 * - An edge is two halves, 2e and 2e + 1, each [Vertex, Next, Previous, Extra]. The halves of a spare edge are
 *   listed at their vertices' nodes of its level. Extra is the level in half 0, and the level 0 arc in half 1.
 *
 * Invariants: the ends of a spare edge of level i are in one tree of forest i, and a tree of forest i has at
 * most n / 2^i vertices, since only the smaller side of a cut is ever promoted.
 */
import { resized, withHeadroom } from '@livegraph/core/internal';
import { Pool } from '../pool';
import { EulerTours, Mark } from './euler-tours';

const enum NodeField {
  Item = 0,
  Up = 1,
  Link = 2,
  Stride = 3,
}

const enum Half {
  Vertex = 0,
  Next = 1,
  Previous = 2,
  Extra = 3,
  Stride = 4,
}

/** Where vertices and edges stand in the hierarchy. A vertex is named by its node at level 0. */
export class Levels {
  readonly tours: EulerTours;
  readonly #edges: Pool;
  #fields: Int32Array;
  #flags = new Uint8Array(0);

  constructor(expectedVertices: number, expectedEdges: number) {
    const expectedNodes = expectedVertices + 2 * Math.min(expectedVertices, expectedEdges);
    this.tours = new EulerTours(expectedNodes);
    this.#edges = new Pool(2 * Half.Stride, expectedEdges);
    this.#fields = new Int32Array((expectedNodes + 1) * NodeField.Stride);
  }

  /** A positive `item` for a vertex, and a negative one for an arc. */
  createNode(item: number): number {
    const node = this.tours.create();
    if (node * NodeField.Stride >= this.#fields.length)
      this.#fields = resized(this.#fields, withHeadroom(node) * NodeField.Stride);
    this.#setField(node, NodeField.Item, item);
    this.#setField(node, NodeField.Up, 0);
    this.#setField(node, NodeField.Link, 0);
    return node;
  }

  /** Releases a vertex without edges, at every level. */
  releaseVertex(vertex: number): void {
    for (let node = vertex; node !== 0; node = this.#field(node, NodeField.Up)) this.tours.release(node);
  }

  itemOf(node: number): number {
    return this.#field(node, NodeField.Item);
  }

  /** The same vertex or arc, `levels` higher. */
  raised(node: number, levels: number): number {
    let current = node;
    for (let level = 0; level < levels; level++)
      current = this.#field(current, NodeField.Up) || this.#createUp(current);
    return current;
  }

  /** Makes both arcs of an edge, below `upperArc` if that is not 0, and returns the first. */
  createArcs(edge: number, upperArc: number): number {
    const arc = this.createNode(-edge);
    const twin = this.createNode(-edge);
    this.#setField(arc, NodeField.Link, twin);
    this.#setField(twin, NodeField.Link, arc);
    if (upperArc === 0) this.tours.presetMark(arc, Mark.TopLevel, true);
    else this.#stack(arc, upperArc);
    return arc;
  }

  twinOf(arc: number): number {
    return this.#field(arc, NodeField.Link);
  }

  createEdge(u: number, v: number): number {
    const edge = this.#edges.allocate();
    this.#setHalf(2 * edge, Half.Vertex, u);
    this.#setHalf(2 * edge + 1, Half.Vertex, v);
    return edge;
  }

  releaseEdge(edge: number): void {
    this.#edges.release(edge);
  }

  /** The node of a half's vertex, at this level. */
  endOf(half: number, level: number): number {
    return this.raised(this.#half(half, Half.Vertex), level);
  }

  levelOf(edge: number): number {
    return this.#half(2 * edge, Half.Extra);
  }

  setLevel(edge: number, level: number): void {
    this.#setHalf(2 * edge, Half.Extra, level);
  }

  /** A tree edge's first arc at level 0; 0 for a spare edge. */
  arcOf(edge: number): number {
    return this.#half(2 * edge + 1, Half.Extra);
  }

  setArc(edge: number, arc: number): void {
    this.#setHalf(2 * edge + 1, Half.Extra, arc);
  }

  /** Joins the two tours at this level that the edge runs between. */
  link(edge: number, level: number, arc: number, label: number): void {
    this.tours.link(
      this.endOf(2 * edge, level),
      this.endOf(2 * edge + 1, level),
      arc,
      this.twinOf(arc),
      label,
    );
  }

  firstSpareHalf(node: number): number {
    return this.#field(node, NodeField.Link);
  }

  nextSpareHalf(half: number): number {
    return this.#half(half, Half.Next);
  }

  /** Lists a spare edge at both its ends, at its level. */
  listSpare(edge: number): void {
    for (let half = 2 * edge; half <= 2 * edge + 1; half++) {
      const node = this.endOf(half, this.levelOf(edge));
      const first = this.firstSpareHalf(node);
      this.#setHalf(half, Half.Next, first);
      this.#setHalf(half, Half.Previous, 0);
      this.#setField(node, NodeField.Link, half);
      if (first === 0) this.tours.setMark(node, Mark.SpareEdges, true);
      else this.#setHalf(first, Half.Previous, half);
    }
  }

  /** The edge's own halves keep their links, so a loop over a list can go on from one. */
  unlistSpare(edge: number): void {
    for (let half = 2 * edge; half <= 2 * edge + 1; half++) {
      const next = this.#half(half, Half.Next);
      const previous = this.#half(half, Half.Previous);
      if (next !== 0) this.#setHalf(next, Half.Previous, previous);
      if (previous !== 0) {
        this.#setHalf(previous, Half.Next, next);
        continue;
      }
      const node = this.endOf(half, this.levelOf(edge));
      this.#setField(node, NodeField.Link, next);
      if (next === 0) this.tours.setMark(node, Mark.SpareEdges, false);
    }
  }

  /** Moves all of a vertex's spare edges one level up. Both tours have to be built again, for their marks. */
  raiseSpareHalves(node: number): void {
    const first = this.firstSpareHalf(node);
    const upper = this.raised(node, 1);
    const old = this.firstSpareHalf(upper);
    if (old !== 0) {
      let last = first;
      while (this.nextSpareHalf(last) !== 0) last = this.nextSpareHalf(last);
      this.#setHalf(last, Half.Next, old);
      this.#setHalf(old, Half.Previous, last);
    }
    this.#setField(upper, NodeField.Link, first);
    this.#setField(node, NodeField.Link, 0);
    this.tours.presetMark(upper, Mark.SpareEdges, true);
    this.tours.presetMark(node, Mark.SpareEdges, false);
  }

  /** Runs `read` with a flag for each node, which is 1 for just these. */
  withFlags<T>(nodes: Int32Array, read: (flags: Uint8Array) => T): T {
    const count = this.#fields.length / NodeField.Stride;
    if (this.#flags.length < count) this.#flags = new Uint8Array(count);
    for (const node of nodes) this.#flags[node] = 1;
    const result = read(this.#flags);
    for (const node of nodes) this.#flags[node] = 0;
    return result;
  }

  #createUp(node: number): number {
    const item = this.itemOf(node);
    if (item > 0) {
      this.#setField(node, NodeField.Up, this.createNode(item));
    } else {
      const first = this.tours.hasMark(node, Mark.TopLevel) ? node : this.twinOf(node);
      this.#stack(first, this.createArcs(-item, 0));
    }
    return this.#field(node, NodeField.Up);
  }

  #stack(arc: number, upperArc: number): void {
    this.#setField(arc, NodeField.Up, upperArc);
    this.#setField(this.twinOf(arc), NodeField.Up, this.twinOf(upperArc));
  }

  #field(node: number, field: NodeField): number {
    return this.#fields[node * NodeField.Stride + field];
  }

  #setField(node: number, field: NodeField, value: number): void {
    this.#fields[node * NodeField.Stride + field] = value;
  }

  #half(half: number, field: Half): number {
    return this.#edges.records[half * Half.Stride + field];
  }

  #setHalf(half: number, field: Half, value: number): void {
    this.#edges.records[half * Half.Stride + field] = value;
  }
}
