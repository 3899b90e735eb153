import { noSuchEdge, noSuchVertex } from './checks';
import { formatGraph, summarizeGraph } from './format-graph';
import type { GraphType, Maybe, ReadonlyGraph, VertexKey } from './graph';
import { Printable } from './printable';
import { AdjacentVertexSet, Anchor, IncidentEdgeSet, ParallelEdgeSet } from './sets/local-sets';
import type { SetView } from './sets/set-view';
import { EdgeSet, VertexSet } from './sets/whole-graph-sets';
import type { GraphStore } from './storage/graph-store';
import { EdgeField, Side } from './storage/layout';

/** The queries of `DefaultGraph`. */
export abstract class StoredGraph<V, E> extends Printable implements ReadonlyGraph<V, E> {
  readonly #store: GraphStore<V, E>;
  /** In an undirected graph every edge both enters and leaves its ends. */
  readonly #out: Side;
  readonly #in: Side;
  #vertexSet: SetView<V> | undefined;
  #edgeSet: SetView<E> | undefined;

  /** The store is typed loosely to keep it out of the published types. */
  protected constructor(store: object) {
    super();
    this.#store = store as GraphStore<V, E>;
    this.#out = this.#store.directed ? Side.Out : Side.Both;
    this.#in = this.#store.directed ? Side.In : Side.Both;
  }

  abstract getType(): GraphType;
  abstract getVertexSupplier(): (() => V) | undefined;
  abstract getEdgeSupplier(): ((source: V, target: V) => E) | undefined;

  get version(): number {
    return this.#store.version;
  }

  getVertexKey(): VertexKey<V> | undefined {
    return this.#store.vertices.key;
  }

  vertexSet(): SetView<V> {
    this.#vertexSet ??= new VertexSet(this.#store.vertices);
    return this.#vertexSet;
  }

  containsVertex(vertex: V): boolean {
    return this.#store.vertices.slotOf(vertex) !== 0;
  }

  degreeOf(vertex: V): number {
    return this.#store.degree(this.#vertexSlot('degreeOf', vertex), Side.Both);
  }

  inDegreeOf(vertex: V): number {
    return this.#store.degree(this.#vertexSlot('inDegreeOf', vertex), this.#in);
  }

  outDegreeOf(vertex: V): number {
    return this.#store.degree(this.#vertexSlot('outDegreeOf', vertex), this.#out);
  }

  successorsOf(vertex: V): SetView<V> {
    return new AdjacentVertexSet(this.#anchor('successorsOf', vertex), this.#out);
  }

  predecessorsOf(vertex: V): SetView<V> {
    return new AdjacentVertexSet(this.#anchor('predecessorsOf', vertex), this.#in);
  }

  neighborsOf(vertex: V): SetView<V> {
    return new AdjacentVertexSet(this.#anchor('neighborsOf', vertex), Side.Both);
  }

  edgeSet(): SetView<E> {
    this.#edgeSet ??= new EdgeSet(this.#store);
    return this.#edgeSet;
  }

  containsEdge(edge: E): boolean;
  containsEdge(source: V, target: V): boolean;
  containsEdge(edgeOrSource: E | V, target?: V): boolean {
    if (arguments.length < 2) return this.#store.edges.slotOf(edgeOrSource as E) !== 0;
    return this.#store.edgeBetween(edgeOrSource as V, target as V) !== 0;
  }

  getEdge(source: V, target: V): Maybe<E> {
    return this.#store.edges.edgeAt(this.#store.edgeBetween(source, target));
  }

  getAllEdges(source: V, target: V): SetView<E> | undefined {
    const store = this.#store;
    const from = store.vertices.slotOf(source);
    const to = store.vertices.slotOf(target);
    if (from === 0 || to === 0) return undefined;
    return new ParallelEdgeSet(new Anchor(store, from, source), new Anchor(store, to, target));
  }

  edgesOf(vertex: V): SetView<E> {
    return new IncidentEdgeSet(this.#anchor('edgesOf', vertex), Side.Both);
  }

  incomingEdgesOf(vertex: V): SetView<E> {
    return new IncidentEdgeSet(this.#anchor('incomingEdgesOf', vertex), this.#in);
  }

  outgoingEdgesOf(vertex: V): SetView<E> {
    return new IncidentEdgeSet(this.#anchor('outgoingEdgesOf', vertex), this.#out);
  }

  getEdgeSource(edge: E): V {
    const { vertices, edges } = this.#store;
    return vertices.objects[edges.field(this.#edgeSlot('getEdgeSource', edge), EdgeField.Source)] as V;
  }

  getEdgeTarget(edge: E): V {
    const { vertices, edges } = this.#store;
    return vertices.objects[edges.field(this.#edgeSlot('getEdgeTarget', edge), EdgeField.Target)] as V;
  }

  getEdgeWeight(edge: E): number {
    return this.#store.edges.weightOf(this.#edgeSlot('getEdgeWeight', edge));
  }

  override toString(): string {
    return formatGraph(this);
  }

  protected summarize(): string {
    return summarizeGraph(this);
  }

  #vertexSlot(method: string, vertex: V): number {
    const slot = this.#store.vertices.slotOf(vertex);
    if (slot === 0) throw noSuchVertex(method, vertex);
    return slot;
  }

  #edgeSlot(method: string, edge: E): number {
    const slot = this.#store.edges.slotOf(edge);
    if (slot === 0) throw noSuchEdge(method, edge);
    return slot;
  }

  #anchor(method: string, vertex: V): Anchor<V, E> {
    return new Anchor(this.#store, this.#vertexSlot(method, vertex), vertex);
  }
}
