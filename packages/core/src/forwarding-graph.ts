import { namedEdge, noAttributes, putVertex, vertexByKey } from './attributes/access';
import { NO_ATTRIBUTES, readPatch } from './attributes/records';
import type {
  AnyConnectOptions,
  AttributeMethods,
  AttributePatch,
  Attributes,
  attributeTypes,
  ConnectOptionsWith,
} from './attributes/types';
import { checkGraph, noSuchVertex } from './checks';
import { UnsupportedOperationError } from './errors';
import { formatGraph, summarizeGraph } from './format-graph';
import type { Graph, GraphType, Maybe, ReadonlyGraph, VertexKey } from './graph';
import { attributeStoreUnder, setWrapped } from './layers';
import { Printable } from './printable';
import type { SetView } from './sets/set-view';
import type { Writer } from './writer';

/** The error for a write to a graph that takes none. */
export function readOnly(graph: object, method: string): UnsupportedOperationError {
  return new UnsupportedOperationError(
    `${method}: this ${graph.constructor.name} is read-only. Change the graph behind it, or a copy.`,
  );
}

/** How a wrapper differs from the graph that it forwards to, besides the queries that it overrides. */
export interface Forwarding<V, E> {
  /** Gives the flags in which its type differs. */
  readonly retype?: (type: GraphType) => Partial<GraphType>;
  /** Takes its writes. Without one, it refuses them all. */
  readonly writer?: Writer<V, E>;
  /** Brings the graph that it forwards to up to date. */
  readonly beforeQuery?: () => void;
}

/**
 * The base of every wrapper. It forwards queries, and hands writes to the wrapper's writer. A read-only wrapper
 * has none, so a mutator added later is refused by default.
 */
export abstract class ForwardingGraph<V, E, VA = never, EA = never> extends Printable implements Graph<V, E> {
  declare readonly [attributeTypes]?: { readonly vertex: VA; readonly edge: EA };
  readonly #source: ReadonlyGraph<V, E>;
  readonly #type: GraphType | undefined;
  readonly #writer: Writer<V, E> | undefined;
  readonly #beforeQuery: (() => void) | undefined;
  #holdsAttributes: boolean | undefined;

  protected constructor(source: ReadonlyGraph<V, E>, { retype, writer, beforeQuery }: Forwarding<V, E> = {}) {
    super();
    checkGraph(new.target.name, source);
    this.#source = source;
    this.#writer = writer;
    this.#beforeQuery = beforeQuery;
    setWrapped(this, source);
    if (!retype) return;
    const type = source.getType();
    this.#type = Object.freeze({ ...type, ...retype(type) });
  }

  get version(): number {
    return this.#current.version;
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
    return this.#current.vertexSet();
  }

  containsVertex(vertex: V): boolean {
    return this.#current.containsVertex(vertex);
  }

  degreeOf(vertex: V): number {
    return this.#current.degreeOf(vertex);
  }

  inDegreeOf(vertex: V): number {
    return this.#current.inDegreeOf(vertex);
  }

  outDegreeOf(vertex: V): number {
    return this.#current.outDegreeOf(vertex);
  }

  successorsOf(vertex: V): SetView<V> {
    return this.#current.successorsOf(vertex);
  }

  predecessorsOf(vertex: V): SetView<V> {
    return this.#current.predecessorsOf(vertex);
  }

  neighborsOf(vertex: V): SetView<V> {
    return this.#current.neighborsOf(vertex);
  }

  edgeSet(): SetView<E> {
    return this.#current.edgeSet();
  }

  containsEdge(edge: E): boolean;
  containsEdge(source: V, target: V): boolean;
  containsEdge(edgeOrSource: E | V, target?: V): boolean {
    if (arguments.length < 2) return this.#current.containsEdge(edgeOrSource as E);
    return this.#current.containsEdge(edgeOrSource as V, target as V);
  }

  getEdge(source: V, target: V): Maybe<E> {
    return this.#current.getEdge(source, target);
  }

  getAllEdges(source: V, target: V): SetView<E> | undefined {
    return this.#current.getAllEdges(source, target);
  }

  edgesOf(vertex: V): SetView<E> {
    return this.#current.edgesOf(vertex);
  }

  incomingEdgesOf(vertex: V): SetView<E> {
    return this.#current.incomingEdgesOf(vertex);
  }

  outgoingEdgesOf(vertex: V): SetView<E> {
    return this.#current.outgoingEdgesOf(vertex);
  }

  getEdgeSource(edge: E): V {
    return this.#current.getEdgeSource(edge);
  }

  getEdgeTarget(edge: E): V {
    return this.#current.getEdgeTarget(edge);
  }

  getEdgeWeight(edge: E): number {
    return this.#current.getEdgeWeight(edge);
  }

  /** The vertex's attributes. Throws `NoSuchVertexError` for an unknown vertex. */
  getVertexAttributes(vertex: V): Attributes<VA> {
    if (!this.containsVertex(vertex)) throw noSuchVertex('getVertexAttributes', vertex);
    return (this.#attributed?.getVertexAttributes(vertex) ?? NO_ATTRIBUTES) as Attributes<VA>;
  }

  /** The edge's attributes. Throws `NoSuchEdgeError` for an unknown edge. */
  getEdgeAttributes(edge: E): Attributes<EA>;
  /** The attributes of the earliest edge from `source` to `target`. */
  getEdgeAttributes(source: V, target: V): Attributes<EA>;
  getEdgeAttributes(...named: [E] | [V, V]): Attributes<EA> {
    const edge = namedEdge('getEdgeAttributes', this, named);
    return (this.#attributed?.getEdgeAttributes(edge) ?? NO_ATTRIBUTES) as Attributes<EA>;
  }

  /** The stored vertex with this `vertexKey`; in a graph without that option, this vertex if it is there. */
  getVertexByKey(key: V | ReturnType<VertexKey<V>>): V | undefined {
    return vertexByKey(this, key);
  }

  addVertex(): V;
  addVertex(vertex: V): boolean;
  addVertex(vertex?: V): V | boolean {
    const writer = this.#writerFor('addVertex');
    return arguments.length === 0 ? writer.addSuppliedVertex() : writer.addVertex(vertex as V);
  }

  addEdge(source: V, target: V): Maybe<E>;
  addEdge(source: V, target: V, edge: E): boolean;
  addEdge(source: V, target: V, edge?: E): E | boolean | undefined {
    const writer = this.#writerFor('addEdge');
    return arguments.length < 3
      ? writer.addSuppliedEdge(source, target)
      : writer.addEdge(source, target, edge as E);
  }

  connect(source: V, target: V, options?: ConnectOptionsWith<E, EA>): Maybe<E> {
    const hasPatch = (options as AnyConnectOptions<E> | undefined)?.attributes !== undefined;
    const writer = hasPatch ? this.#attributeWriterFor('connect') : this.#writerFor('connect');
    return writer.connect(source, target, options);
  }

  setEdgeWeight(edge: E, weight: number): void;
  setEdgeWeight(source: V, target: V, weight: number): void;
  setEdgeWeight(...args: [E, number] | [V, V, number]): void {
    const writer = this.#writerFor('setEdgeWeight');
    if (args.length === 3) writer.setWeightBetween(...args);
    else writer.setWeight(...args);
  }

  /** Adds the vertex if it is missing, and merges the patch into its attributes. Returns whether anything changed. */
  putVertex(vertex: V, patch: AttributePatch<VA>): boolean {
    this.#writerFor('putVertex');
    return putVertex(this, vertex, patch);
  }

  /** Merges the patch into the vertex's attributes. Returns whether any changed. Throws for an unknown vertex. */
  updateVertex(vertex: V, patch: AttributePatch<VA>): boolean {
    const writer = this.#attributeWriterFor('updateVertex');
    return writer.updateVertex(vertex, readPatch('updateVertex', patch));
  }

  /** Merges the patch into the edge's attributes. Returns whether any changed. Throws for an unknown edge. */
  updateEdge(edge: E, patch: AttributePatch<EA>): boolean;
  /** The same for the earliest edge from `source` to `target`. */
  updateEdge(source: V, target: V, patch: AttributePatch<EA>): boolean;
  updateEdge(...args: unknown[]): boolean {
    const writer = this.#attributeWriterFor('updateEdge');
    const patch = readPatch('updateEdge', args.length > 1 ? args.pop() : undefined);
    return writer.updateEdge(namedEdge('updateEdge', this, args), patch);
  }

  removeVertex(vertex: V): boolean {
    return this.#writerFor('removeVertex').removeVertex(vertex);
  }

  removeEdge(edge: E): boolean;
  removeEdge(source: V, target: V): Maybe<E>;
  removeEdge(edgeOrSource: E | V, target?: V): E | boolean | undefined {
    const writer = this.#writerFor('removeEdge');
    if (arguments.length < 2) return writer.removeEdge(edgeOrSource as E);
    return writer.removeEdgeBetween(edgeOrSource as V, target as V);
  }

  removeAllVertices(vertices: Iterable<V>): boolean {
    return this.#writerFor('removeAllVertices').removeVertices(vertices);
  }

  removeAllEdges(edges: Iterable<E>): boolean;
  removeAllEdges(source: V, target: V): SetView<E> | undefined;
  removeAllEdges(...args: [Iterable<E>] | [V, V]): SetView<E> | boolean | undefined {
    const writer = this.#writerFor('removeAllEdges');
    return args.length === 2 ? writer.removeEdgesBetween(...args) : writer.removeEdges(args[0]);
  }

  clear(): void {
    this.#writerFor('clear').clear();
  }

  override toString(): string {
    return formatGraph(this);
  }

  protected summarize(): string {
    return summarizeGraph(this);
  }

  get #current(): ReadonlyGraph<V, E> {
    this.#beforeQuery?.();
    return this.#source;
  }

  get #attributed(): AttributeMethods<V, E> | undefined {
    this.#holdsAttributes ??= attributeStoreUnder(this) !== undefined;
    return this.#holdsAttributes ? (this.#source as unknown as AttributeMethods<V, E>) : undefined;
  }

  #attributeWriterFor(method: string): Writer<V, E> {
    const writer = this.#writerFor(method);
    if (!this.#attributed) throw noAttributes(method);
    return writer;
  }

  #writerFor(method: string): Writer<V, E> {
    if (!this.#writer) throw readOnly(this, method);
    return this.#writer;
  }
}
