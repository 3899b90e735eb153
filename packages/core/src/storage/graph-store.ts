/*
 * Keeps the vertex table, the edge table and the pair index in step. Layout: see layout.ts.
 *
 * The pair index has an entry for each (source, target) that an edge joins, with the lower slot first in an
 * undirected graph. Its value is the header of the list of those edges; a simple graph stores only the head.
 * No mutator here calls user code, so none can be interrupted half way.
 */
import type { GraphType, VertexKey } from '../graph';
import { EdgeTable } from './edge-table';
import { EdgeField, FirstOf, List, Side, VertexField } from './layout';
import { PairTable } from './pair-table';
import { VertexTable } from './vertex-table';

/** A graph in terms of slots. */
export class GraphStore<V, E> {
  readonly directed: boolean;
  readonly isMultigraph: boolean;
  readonly vertices: VertexTable<V>;
  readonly edges: EdgeTable<E>;
  version = 0;
  #pairs: PairTable;

  constructor(type: GraphType, key: VertexKey<V> | undefined) {
    this.directed = type.directed;
    this.isMultigraph = type.allowsMultipleEdges;
    this.vertices = new VertexTable(key);
    this.edges = new EdgeTable(this.isMultigraph);
    this.#pairs = this.#newPairTable();
  }

  /** How many different (source, target) pairs the edges join. */
  get pairCount(): number {
    return this.#pairs.size;
  }

  vertexField(vertex: number, field: number): number {
    return this.vertices.records[vertex * VertexField.Stride + field];
  }

  /** How many edge ends touch the vertex on that side. */
  degree(vertex: number, side: Side): number {
    return (
      (side & Side.Out ? this.vertexField(vertex, VertexField.OutList + List.Length) : 0) +
      (side & Side.In ? this.vertexField(vertex, VertexField.InList + List.Length) : 0)
    );
  }

  /** The earliest edge from `source` to `target`, or 0. Either vertex may be 0. */
  firstEdge(source: number, target: number): number {
    const pair = source && target && this.#findPair(source, target);
    return pair && this.#pairs.cells[pair + List.Head];
  }

  /** Like `firstEdge`, for vertices as the user names them. */
  edgeBetween(source: V, target: V): number {
    return this.firstEdge(this.vertices.slotOf(source), this.vertices.slotOf(target));
  }

  countEdges(source: number, target: number): number {
    const pair = this.#findPair(source, target);
    return pair && (this.isMultigraph ? this.#pairs.cells[pair + List.Length] : 1);
  }

  addVertex(key: unknown, vertex: V): number {
    const slot = this.vertices.add(key, vertex);
    this.version++;
    return slot;
  }

  removeVertex(key: unknown, vertex: number): void {
    while (this.degree(vertex, Side.Both) > 0) {
      const outgoing = this.vertexField(vertex, VertexField.OutList + List.Head);
      this.removeEdge(outgoing || this.vertexField(vertex, VertexField.InList + List.Head));
    }
    this.vertices.remove(key, vertex);
    this.#shrinkIfSparse();
    this.version++;
  }

  addEdge(edge: E, source: number, target: number, weight: number): void {
    const edges = this.edges;
    if (edges.isFull) this.#resize();
    const slot = edges.add(edge, source, target);
    edges.setWeight(slot, weight);
    const vertices = this.vertices.records;
    edges.append(vertices, source * VertexField.Stride + VertexField.OutList, EdgeField.OutLinks, slot);
    edges.append(vertices, target * VertexField.Stride + VertexField.InList, EdgeField.InLinks, slot);

    const pairs = this.#pairs;
    const pair =
      this.directed || source < target ? pairs.insert(source, target) : pairs.insert(target, source);
    if (pairs.cells[pair + List.Head] === 0) edges.firstOf[slot] = this.#countPair(source, target, 1);
    if (this.isMultigraph) edges.append(pairs.cells, pair, EdgeField.ParallelLinks, slot);
    else pairs.cells[pair + List.Head] = slot;
    this.version++;
  }

  removeEdge(slot: number): void {
    const edges = this.edges;
    const source = edges.field(slot, EdgeField.Source);
    const target = edges.field(slot, EdgeField.Target);
    const vertices = this.vertices.records;
    edges.unlink(vertices, source * VertexField.Stride + VertexField.OutList, EdgeField.OutLinks, slot);
    edges.unlink(vertices, target * VertexField.Stride + VertexField.InList, EdgeField.InLinks, slot);

    const pair = this.#findPair(source, target);
    if (this.isMultigraph) edges.unlink(this.#pairs.cells, pair, EdgeField.ParallelLinks, slot);
    if (!this.isMultigraph || this.#pairs.cells[pair + List.Head] === 0) {
      this.#pairs.remove(pair);
      this.#countPair(source, target, -1);
    }
    edges.remove(slot);
    this.#shrinkIfSparse();
    this.version++;
  }

  clear(): void {
    if (this.vertices.slots.size === 0) return;
    this.vertices.clear();
    this.edges.clear();
    this.#pairs = this.#newPairTable();
    this.version++;
  }

  #newPairTable(): PairTable {
    return new PairTable(this.isMultigraph ? List.Fields : 1);
  }

  #findPair(source: number, target: number): number {
    return this.directed || source < target
      ? this.#pairs.find(source, target)
      : this.#pairs.find(target, source);
  }

  /** Counts a pair that gained its first edge or lost its last. Returns a `FirstOf` mask. */
  #countPair(source: number, target: number, step: 1 | -1): number {
    const records = this.vertices.records;
    records[source * VertexField.Stride + VertexField.Successors] += step;
    records[target * VertexField.Stride + VertexField.Predecessors] += step;
    if (source !== target) {
      if (this.directed && this.#pairs.find(target, source)) return FirstOf.Pair;
      records[target * VertexField.Stride + VertexField.Neighbors] += step;
    }
    records[source * VertexField.Stride + VertexField.Neighbors] += step;
    return FirstOf.Pair | FirstOf.Neighbors;
  }

  #shrinkIfSparse(): void {
    // Compacting visits every vertex, so it waits until the gaps outnumber them too.
    if (this.edges.end > 4 * this.edges.size + this.vertices.objects.length + 64) this.#resize();
  }

  /** Leaves room for half as many edges again, which makes the copying O(1) for each change. */
  #resize(): void {
    const { edges } = this;
    const gaps = edges.end - 1 - edges.size;
    const records = this.vertices.records;
    if (gaps * 4 <= edges.size + this.vertices.objects.length) {
      edges.grow(edges.end + (edges.end >> 1) + 4);
      return;
    }
    const newSlots = edges.compact(edges.size + (edges.size >> 1) + 8);
    const renumber = (headers: Int32Array, list: number, hasTail: boolean): void => {
      headers[list + List.Head] = newSlots[headers[list + List.Head]];
      if (hasTail) headers[list + List.Tail] = newSlots[headers[list + List.Tail]];
    };
    for (let at = 0; at < records.length; at += VertexField.Stride) {
      renumber(records, at + VertexField.OutList, true);
      renumber(records, at + VertexField.InList, true);
    }
    this.#pairs.forEach((pair) => {
      renumber(this.#pairs.cells, pair, this.isMultigraph);
    });
  }
}
