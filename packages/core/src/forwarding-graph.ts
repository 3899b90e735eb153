import { checkGraph } from './checks';
import { UnsupportedOperationError } from './errors';
import { formatGraph, summarizeGraph } from './format-graph';
import type { ConnectOptions, Graph, GraphType, Maybe, ReadonlyGraph, VertexKey } from './graph';
import { Printable } from './printable';
import type { SetView } from './sets/set-view';

/** The error for a write to a graph that takes none. */
export function readOnly(graph: object, method: string): UnsupportedOperationError {
  return new UnsupportedOperationError(
    `${method}: this ${graph.constructor.name} is read-only. Change the graph behind it, or a copy.`,
  );
}

/**
 * The base of every wrapper. It forwards queries and refuses writes, so a wrapper can be written through only
 * where it says so, and a mutator added later is refused by default.
 */
export abstract class ForwardingGraph<V, E> extends Printable implements Graph<V, E> {
  readonly #source: ReadonlyGraph<V, E>;
  readonly #type: GraphType | undefined;

  /** `retype` gives the flags in which the wrapper's type differs from the source's. */
  protected constructor(source: ReadonlyGraph<V, E>, retype?: (type: GraphType) => Partial<GraphType>) {
    super();
    checkGraph(new.target.name, source);
    this.#source = source;
    if (!retype) return;
    const type = source.getType();
    this.#type = Object.freeze({ ...type, ...retype(type) });
  }

  get version(): number {
    return this.#source.version;
  }

  getType(): GraphType {
    return this.#type ?? this.#source.getType();
  }

  getVertexKey(): VertexKey<V> | undefined {
    return this.#source.getVertexKey();
  }

  getVertexSupplier(): (() => V) | undefined {
    return this.#source.getVertexSupplier();
  }

  getEdgeSupplier(): ((source: V, target: V) => E) | undefined {
    return this.#source.getEdgeSupplier();
  }

  vertexSet(): SetView<V> {
    return this.#source.vertexSet();
  }

  containsVertex(vertex: V): boolean {
    return this.#source.containsVertex(vertex);
  }

  degreeOf(vertex: V): number {
    return this.#source.degreeOf(vertex);
  }

  inDegreeOf(vertex: V): number {
    return this.#source.inDegreeOf(vertex);
  }

  outDegreeOf(vertex: V): number {
    return this.#source.outDegreeOf(vertex);
  }

  successorsOf(vertex: V): SetView<V> {
    return this.#source.successorsOf(vertex);
  }

  predecessorsOf(vertex: V): SetView<V> {
    return this.#source.predecessorsOf(vertex);
  }

  neighborsOf(vertex: V): SetView<V> {
    return this.#source.neighborsOf(vertex);
  }

  edgeSet(): SetView<E> {
    return this.#source.edgeSet();
  }

  containsEdge(edge: E): boolean;
  containsEdge(source: V, target: V): boolean;
  containsEdge(edgeOrSource: E | V, target?: V): boolean {
    if (arguments.length < 2) return this.#source.containsEdge(edgeOrSource as E);
    return this.#source.containsEdge(edgeOrSource as V, target as V);
  }

  getEdge(source: V, target: V): Maybe<E> {
    return this.#source.getEdge(source, target);
  }

  getAllEdges(source: V, target: V): SetView<E> | undefined {
    return this.#source.getAllEdges(source, target);
  }

  edgesOf(vertex: V): SetView<E> {
    return this.#source.edgesOf(vertex);
  }

  incomingEdgesOf(vertex: V): SetView<E> {
    return this.#source.incomingEdgesOf(vertex);
  }

  outgoingEdgesOf(vertex: V): SetView<E> {
    return this.#source.outgoingEdgesOf(vertex);
  }

  getEdgeSource(edge: E): V {
    return this.#source.getEdgeSource(edge);
  }

  getEdgeTarget(edge: E): V {
    return this.#source.getEdgeTarget(edge);
  }

  getEdgeWeight(edge: E): number {
    return this.#source.getEdgeWeight(edge);
  }

  addVertex(): V;
  addVertex(vertex: V): boolean;
  addVertex(): unknown {
    throw readOnly(this, 'addVertex');
  }

  addEdge(source: V, target: V): Maybe<E>;
  addEdge(source: V, target: V, edge: E): boolean;
  addEdge(): unknown {
    throw readOnly(this, 'addEdge');
  }

  connect(source: V, target: V, options?: ConnectOptions<E>): Maybe<E>;
  connect(): unknown {
    throw readOnly(this, 'connect');
  }

  setEdgeWeight(edge: E, weight: number): void;
  setEdgeWeight(source: V, target: V, weight: number): void;
  setEdgeWeight(): unknown {
    throw readOnly(this, 'setEdgeWeight');
  }

  removeVertex(vertex: V): boolean;
  removeVertex(): unknown {
    throw readOnly(this, 'removeVertex');
  }

  removeEdge(edge: E): boolean;
  removeEdge(source: V, target: V): Maybe<E>;
  removeEdge(): unknown {
    throw readOnly(this, 'removeEdge');
  }

  removeAllVertices(vertices: Iterable<V>): boolean;
  removeAllVertices(): unknown {
    throw readOnly(this, 'removeAllVertices');
  }

  removeAllEdges(edges: Iterable<E>): boolean;
  removeAllEdges(source: V, target: V): SetView<E> | undefined;
  removeAllEdges(): unknown {
    throw readOnly(this, 'removeAllEdges');
  }

  clear(): void {
    throw readOnly(this, 'clear');
  }

  override toString(): string {
    return formatGraph(this);
  }

  protected summarize(): string {
    return summarizeGraph(this);
  }
}
