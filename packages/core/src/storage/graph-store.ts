/*
 * Keeps the vertex table, the edge table and the pair index in step. Layout: see layout.ts.
 *
 * The pair index has an entry for each (source, target) that an edge joins. Its value is the header of the list
 * of those edges; a simple graph stores only the head.
 * No mutator here calls user code, so none can be interrupted half way.
 */
import type { GraphType, VertexKey } from '../graph';
import { renumber } from './cells';
import { EdgeTable } from './edge-table';
import { EdgeField, FirstOf, List, Side, VertexField } from './layout';
import { Entry, PairTable } from './pair-table';
import { VertexTable } from './vertex-table';

/** A graph in terms of slots. */
export class GraphStore<V, E> {
  declare readonly directed: boolean;
  declare readonly isMultigraph: boolean;
  declare readonly vertices: VertexTable<V>;
  declare readonly edges: EdgeTable<E>;
  declare readonly pairs: PairTable;
  version = 0;

  constructor({ directed, allowsMultipleEdges }: GraphType, key: VertexKey<V> | undefined) {
    this.directed = directed;
    this.isMultigraph = allowsMultipleEdges;
    this.vertices = new VertexTable(key);
    this.edges = new EdgeTable(allowsMultipleEdges ? EdgeField.Stride : EdgeField.ParallelLinks);
    this.pairs = new PairTable(allowsMultipleEdges ? List.Fields : 1, directed);
  }

  /** How many edge ends touch the vertex on that side. */
  countEnds(vertex: number, side: Side): number {
    return (
      (side & Side.Out && this.vertices.field(vertex, VertexField.OutList + List.Length)) +
      (side & Side.In && this.vertices.field(vertex, VertexField.InList + List.Length))
    );
  }

  /** The earliest edge from `source` to `target`, or 0. Either vertex may be 0. */
  firstEdge(source: number, target: number): number {
    const pair = source && target && this.pairs.find(source, target);
    return pair && this.pairs.records[pair + List.Head];
  }

  /** Like `firstEdge`, for vertices as the user names them. */
  edgeBetween(source: V, target: V): number {
    return this.firstEdge(this.vertices.slotOf(source), this.vertices.slotOf(target));
  }

  countEdges(source: number, target: number): number {
    const pair = this.pairs.find(source, target);
    return pair && (this.isMultigraph ? this.pairs.records[pair + List.Length] : 1);
  }

  addVertex(key: unknown, vertex: V): number {
    const slot = this.vertices.add(key, vertex);
    this.version++;
    return slot;
  }

  /** Removes the vertex with this key, and its edges. Returns whether there was one. */
  removeVertex(key: unknown): boolean {
    const { vertices } = this;
    const vertex = vertices.slots.get(key);
    if (!vertex) return false;
    while (this.countEnds(vertex, Side.Both) > 0) {
      const outgoing = vertices.field(vertex, VertexField.OutList + List.Head);
      this.removeEdge(outgoing || vertices.field(vertex, VertexField.InList + List.Head));
    }
    vertices.remove(key, vertex);
    this.#finishRemoval();
    return true;
  }

  addEdge(edge: E, source: number, target: number, weight: number): void {
    const { edges, vertices, pairs } = this;
    if (edges.objects.length * edges.stride >= edges.records.length) this.#resize();
    const slot = edges.add(edge, source, target);
    edges.setWeight(slot, weight);
    edges.append(
      vertices.records,
      source * VertexField.Stride + VertexField.OutList,
      EdgeField.OutLinks,
      slot,
    );
    edges.append(vertices.records, target * VertexField.Stride + VertexField.InList, EdgeField.InLinks, slot);

    const pair = pairs.insert(source, target);
    edges.setField(
      slot,
      EdgeField.FirstOf,
      pairs.records[pair + List.Head] ? 0 : this.#countPair(source, target, 1),
    );
    if (this.isMultigraph) edges.append(pairs.records, pair, EdgeField.ParallelLinks, slot);
    else pairs.records[pair + List.Head] = slot;
    this.version++;
  }

  removeEdge(slot: number): void {
    const { edges, vertices, pairs } = this;
    const source = edges.field(slot, EdgeField.Source);
    const target = edges.field(slot, EdgeField.Target);
    edges.unlink(
      vertices.records,
      source * VertexField.Stride + VertexField.OutList,
      EdgeField.OutLinks,
      slot,
    );
    edges.unlink(vertices.records, target * VertexField.Stride + VertexField.InList, EdgeField.InLinks, slot);

    const pair = pairs.find(source, target);
    if (this.isMultigraph) edges.unlink(pairs.records, pair, EdgeField.ParallelLinks, slot);
    if (!this.isMultigraph || !pairs.records[pair + List.Head]) {
      pairs.remove(pair);
      this.#countPair(source, target, -1);
    }
    edges.remove(slot);
    this.#finishRemoval();
  }

  clear(): void {
    if (!this.vertices.slots.size) return;
    this.vertices.clear();
    this.edges.clear();
    this.pairs.clear();
    this.version++;
  }

  /** Counts a pair that gained its first edge or lost its last. Returns a `FirstOf` mask. */
  #countPair(source: number, target: number, step: 1 | -1): number {
    const { records } = this.vertices;
    records[source * VertexField.Stride + VertexField.Successors] += step;
    records[target * VertexField.Stride + VertexField.Predecessors] += step;
    if (source !== target) {
      if (this.directed && this.pairs.find(target, source)) return FirstOf.Pair;
      records[target * VertexField.Stride + VertexField.Neighbors] += step;
    }
    records[source * VertexField.Stride + VertexField.Neighbors] += step;
    return FirstOf.Pair | FirstOf.Neighbors;
  }

  #finishRemoval(): void {
    // Compacting visits every vertex, so it waits until the gaps outnumber them too.
    if (this.edges.objects.length > 4 * this.edges.size + this.vertices.objects.length + 64) this.#resize();
    this.version++;
  }

  /** Resizes the edge table, after compacting it if it has enough gaps to pay for that. */
  #resize(): void {
    const { edges, vertices, pairs } = this;
    const gaps = edges.objects.length - 1 - edges.size;
    if (gaps * 4 > edges.size + vertices.objects.length) {
      const newSlots = edges.compact();
      for (const list of [VertexField.OutList, VertexField.InList]) {
        renumber(vertices.records, VertexField.Stride, list + List.Head, list + List.Length, newSlots);
      }
      const end = Entry.Values + (this.isMultigraph ? List.Length : 1);
      renumber(pairs.records, pairs.stride, Entry.Values, end, newSlots);
    }
    edges.resize();
  }
}
