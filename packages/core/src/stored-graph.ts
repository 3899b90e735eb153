import { namedEdge, vertexByKey } from './attributes/access';
import { NO_ATTRIBUTES } from './attributes/records';
import type { Attributes, attributeTypes } from './attributes/types';
import { noSuchEdge, noSuchVertex } from './checks';
import { formatGraph, summarizeGraph } from './format-graph';
import type { GraphType, Maybe, ReadonlyGraph, VertexKey } from './graph';
import { setStore } from './layers';
import { Printable } from './printable';
import { AdjacentVertices, Anchor, edgesBetween, IncidentEdges } from './sets/local-sets';
import type { SetView } from './sets/set-view';
import { SourcedSet } from './sets/sourced-set';
import { edgeSetOf, vertexSetOf } from './sets/whole-graph-sets';
import type { GraphStore } from './storage/graph-store';
import { EdgeField, Side } from './storage/layout';

/** The queries of `DefaultGraph`. */
export abstract class StoredGraph<V, E, VA, EA> extends Printable implements ReadonlyGraph<V, E> {
  declare readonly [attributeTypes]?: { readonly vertex: VA; readonly edge: EA };
  readonly #store: GraphStore<V, E>;
  #vertexSet: SetView<V> | undefined;
  #edgeSet: SetView<E> | undefined;

  /** The store is typed loosely to keep it out of the published types. */
  protected constructor(storage: object) {
    super();
    this.#store = storage as GraphStore<V, E>;
    setStore(this, storage);
  }

  abstract getType(): GraphType;
  abstract getVertexSupplier(): (() => V) | undefined;
  abstract getEdgeSupplier(): ((source: V, target: V) => E) | undefined;

  get version(): number {
    return this.#store.version;
  }

  getVertexKey(): VertexKey<V> | undefined {
    return this.#store.vertexTable.toKey;
  }

  vertexSet(): SetView<V> {
    this.#vertexSet ??= vertexSetOf(this.#store);
    return this.#vertexSet;
  }

  containsVertex(vertex: V): boolean {
    return this.#store.vertexTable.slotOf(vertex) !== 0;
  }

  degreeOf(vertex: V): number {
    return this.#degree('degreeOf', vertex, Side.Both);
  }

  inDegreeOf(vertex: V): number {
    return this.#degree('inDegreeOf', vertex, Side.In);
  }

  outDegreeOf(vertex: V): number {
    return this.#degree('outDegreeOf', vertex, Side.Out);
  }

  successorsOf(vertex: V): SetView<V> {
    return this.#adjacent('successorsOf', vertex, Side.Out);
  }

  predecessorsOf(vertex: V): SetView<V> {
    return this.#adjacent('predecessorsOf', vertex, Side.In);
  }

  neighborsOf(vertex: V): SetView<V> {
    return this.#adjacent('neighborsOf', vertex, Side.Both);
  }

  edgeSet(): SetView<E> {
    this.#edgeSet ??= edgeSetOf(this.#store);
    return this.#edgeSet;
  }

  containsEdge(edge: E): boolean;
  containsEdge(source: V, target: V): boolean;
  containsEdge(edgeOrSource: E | V, target?: V): boolean {
    if (arguments.length < 2) return this.#store.edgeTable.slotOf(edgeOrSource as E) !== 0;
    return this.#store.edgeBetween(edgeOrSource as V, target as V) !== 0;
  }

  getEdge(source: V, target: V): Maybe<E> {
    return this.#store.edgeTable.objects[this.#store.edgeBetween(source, target)];
  }

  getAllEdges(source: V, target: V): SetView<E> | undefined {
    const store = this.#store;
    const from = store.vertexTable.slotOf(source);
    const to = store.vertexTable.slotOf(target);
    if (!from || !to) return undefined;
    return new SourcedSet(edgesBetween(new Anchor(store, from, source), new Anchor(store, to, target)));
  }

  edgesOf(vertex: V): SetView<E> {
    return this.#incident('edgesOf', vertex, Side.Both);
  }

  incomingEdgesOf(vertex: V): SetView<E> {
    return this.#incident('incomingEdgesOf', vertex, Side.In);
  }

  outgoingEdgesOf(vertex: V): SetView<E> {
    return this.#incident('outgoingEdgesOf', vertex, Side.Out);
  }

  getEdgeSource(edge: E): V {
    return this.#endOf('getEdgeSource', edge, EdgeField.Source);
  }

  getEdgeTarget(edge: E): V {
    return this.#endOf('getEdgeTarget', edge, EdgeField.Target);
  }

  getEdgeWeight(edge: E): number {
    return this.#store.edgeTable.weightAt(this.#edgeSlot('getEdgeWeight', edge));
  }

  /** The vertex's attributes. Throws `NoSuchVertexError` for an unknown vertex. */
  getVertexAttributes(vertex: V): Attributes<VA> {
    const slot = this.#vertexSlot('getVertexAttributes', vertex);
    return (this.#store.vertexTable.attributes?.[slot] ?? NO_ATTRIBUTES) as Attributes<VA>;
  }

  /** The edge's attributes. Throws `NoSuchEdgeError` for an unknown edge. */
  getEdgeAttributes(edge: E): Attributes<EA>;
  /** The attributes of the earliest edge from `source` to `target`. */
  getEdgeAttributes(source: V, target: V): Attributes<EA>;
  getEdgeAttributes(...named: [E] | [V, V]): Attributes<EA> {
    const slot = this.#edgeSlot('getEdgeAttributes', namedEdge('getEdgeAttributes', this, named));
    return (this.#store.edgeTable.attributes?.[slot] ?? NO_ATTRIBUTES) as Attributes<EA>;
  }

  /** The stored vertex with this `vertexKey`; in a graph without that option, this vertex if it is there. */
  getVertexByKey(key: V | ReturnType<VertexKey<V>>): V | undefined {
    return vertexByKey(this, key);
  }

  override toString(): string {
    return formatGraph(this);
  }

  protected summarize(): string {
    return summarizeGraph(this);
  }

  #vertexSlot(method: string, vertex: V): number {
    const slot = this.#store.vertexTable.slotOf(vertex);
    if (!slot) throw noSuchVertex(method, vertex);
    return slot;
  }

  #edgeSlot(method: string, edge: E): number {
    const slot = this.#store.edgeTable.slotOf(edge);
    if (!slot) throw noSuchEdge(method, edge);
    return slot;
  }

  #endOf(method: string, edge: E, end: EdgeField): V {
    const { vertexTable, edgeTable } = this.#store;
    return vertexTable.objects[edgeTable.field(this.#edgeSlot(method, edge), end)] as V;
  }

  /** In an undirected graph every edge both enters and leaves its ends. */
  #sides(side: Side): Side {
    return this.#store.directed ? side : Side.Both;
  }

  #degree(method: string, vertex: V, side: Side): number {
    return this.#store.countEnds(this.#vertexSlot(method, vertex), this.#sides(side));
  }

  #adjacent(method: string, vertex: V, side: Side): SetView<V> {
    return new SourcedSet(
      new AdjacentVertices(this.#store, this.#vertexSlot(method, vertex), vertex, this.#sides(side)),
    );
  }

  #incident(method: string, vertex: V, side: Side): SetView<E> {
    return new SourcedSet(
      new IncidentEdges(this.#store, this.#vertexSlot(method, vertex), vertex, this.#sides(side)),
    );
  }
}
