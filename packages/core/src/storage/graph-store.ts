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
import { EdgeField, FirstOf, List, Side, Step, VertexField } from './layout';
import { Entry, PairTable } from './pair-table';
import { VertexTable } from './vertex-table';

/** A graph in terms of slots. */
export class GraphStore<V, E> {
  declare readonly directed: boolean;
  declare readonly isMultigraph: boolean;
  declare readonly vertexTable: VertexTable<V>;
  declare readonly edgeTable: EdgeTable<E>;
  declare readonly pairs: PairTable;
  version = 0;

  constructor({ directed, allowsMultipleEdges }: GraphType, key: VertexKey<V> | undefined) {
    this.directed = directed;
    this.isMultigraph = allowsMultipleEdges;
    this.vertexTable = new VertexTable(key);
    this.edgeTable = new EdgeTable(allowsMultipleEdges ? EdgeField.Stride : EdgeField.ParallelLinks);
    this.pairs = new PairTable(allowsMultipleEdges ? List.Fields : 1, directed);
  }

  /** How many edge ends touch the vertex on that side. */
  countEnds(vertex: number, side: Side): number {
    return (
      (side & Side.Out && this.vertexTable.field(vertex, VertexField.OutList + List.Length)) +
      (side & Side.In && this.vertexTable.field(vertex, VertexField.InList + List.Length))
    );
  }

  /** The earliest edge from `source` to `target`, or 0. Either vertex may be 0. */
  firstEdge(source: number, target: number): number {
    const pair = source && target && this.pairs.find(source, target);
    return pair && this.pairs.records[pair + List.Head];
  }

  /** Like `firstEdge`, for vertices as the user names them. */
  edgeBetween(source: V, target: V): number {
    return this.firstEdge(this.vertexTable.slotOf(source), this.vertexTable.slotOf(target));
  }

  countEdges(source: number, target: number): number {
    const pair = this.pairs.find(source, target);
    return pair && (this.isMultigraph ? this.pairs.records[pair + List.Length] : 1);
  }

  addVertex(key: unknown, vertex: V): number {
    const slot = this.vertexTable.add(key, vertex);
    this.version++;
    return slot;
  }

  /** Removes the vertex with this key, and its edges. Returns whether there was one. */
  removeVertex(key: unknown): boolean {
    const { vertexTable } = this;
    const vertex = vertexTable.slots.get(key);
    if (!vertex) return false;
    for (const list of [VertexField.OutList, VertexField.InList]) {
      while (vertexTable.field(vertex, list + List.Length))
        this.removeEdge(vertexTable.field(vertex, list + List.Head));
    }
    vertexTable.remove(key, vertex);
    this.#finishRemoval();
    return true;
  }

  addEdge(edge: E, source: number, target: number, weight: number): void {
    const { edgeTable, pairs } = this;
    if (edgeTable.objects.length * edgeTable.stride >= edgeTable.records.length) this.#resize();
    const slot = edgeTable.add(edge, source, target);
    const pair = pairs.insert(source, target);
    const firstOf = pairs.records[pair + List.Head] ? 0 : this.#countPair(source, target, Step.Add);
    edgeTable.setField(slot, EdgeField.FirstOf, firstOf);
    edgeTable.setWeight(slot, weight);
    this.#relink(slot, source, target, pair, Step.Add);
    this.version++;
  }

  removeEdge(slot: number): void {
    const { edgeTable, pairs } = this;
    const source = edgeTable.field(slot, EdgeField.Source);
    const target = edgeTable.field(slot, EdgeField.Target);
    const pair = pairs.find(source, target);
    this.#relink(slot, source, target, pair, Step.Remove);
    if (!pairs.records[pair + List.Head]) {
      pairs.remove(pair);
      this.#countPair(source, target, Step.Remove);
    }
    edgeTable.remove(slot);
    this.#finishRemoval();
  }

  clear(): void {
    if (!this.vertexTable.slots.size) return;
    this.vertexTable.clear();
    this.edgeTable.clear();
    this.pairs.clear();
    this.version++;
  }

  /** Puts the edge into its three lists, or takes it out. */
  #relink(slot: number, source: number, target: number, pair: number, step: Step): void {
    const { edgeTable, pairs } = this;
    const { records } = this.vertexTable;
    edgeTable.relink(
      records,
      source * VertexField.Stride + VertexField.OutList,
      EdgeField.OutLinks,
      slot,
      step,
    );
    edgeTable.relink(
      records,
      target * VertexField.Stride + VertexField.InList,
      EdgeField.InLinks,
      slot,
      step,
    );
    if (this.isMultigraph) edgeTable.relink(pairs.records, pair, EdgeField.ParallelLinks, slot, step);
    else pairs.records[pair + List.Head] = step === Step.Add ? slot : 0;
  }

  /** Counts a pair that gained its first edge or lost its last. Returns a `FirstOf` mask. */
  #countPair(source: number, target: number, step: Step): number {
    const { records } = this.vertexTable;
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
    if (this.edgeTable.objects.length > 4 * this.edgeTable.size + this.vertexTable.objects.length + 64)
      this.#resize();
    this.version++;
  }

  /** Resizes the edge table, after compacting it if it has enough gaps to pay for that. */
  #resize(): void {
    const { edgeTable, vertexTable, pairs } = this;
    const gaps = edgeTable.objects.length - 1 - edgeTable.size;
    if (gaps * 4 > edgeTable.size + vertexTable.objects.length) {
      const newSlots = edgeTable.compact();
      for (const list of [VertexField.OutList, VertexField.InList]) {
        renumber(vertexTable.records, VertexField.Stride, list + List.Head, list + List.Length, newSlots);
      }
      const end = Entry.Values + (this.isMultigraph ? List.Length : 1);
      renumber(pairs.records, pairs.stride, Entry.Values, end, newSlots);
    }
    edgeTable.resize();
  }
}
