import type { SetView } from './sets/set-view';

/** Gives a vertex its identity: vertices with the same primitive key are the same vertex. */
export type VertexKey<V> = (vertex: V) => string | number | bigint | boolean | symbol;

/** What a graph can hold. */
export interface GraphType {
  readonly directed: boolean;
  readonly weighted: boolean;
  readonly allowsSelfLoops: boolean;
  readonly allowsMultipleEdges: boolean;
  /** False when every mutator throws. */
  readonly modifiable: boolean;
}

/** Options of {@link Graph.connect}. */
export interface ConnectOptions<E> {
  /** The edge object. By default the graph makes one. */
  readonly edge?: E | undefined;
  /** Defaults to 1. */
  readonly weight?: number | undefined;
}

/**
 * The queries of a graph. Sets are live and in insertion order. Methods named `…Of` throw
 * `NoSuchVertexError` for an unknown vertex.
 */
export interface ReadonlyGraph<V, E> {
  /** Rises with every change, by one for a single vertex, edge, weight or patch. All wrappers of one graph share it. */
  readonly version: number;
  /** What this graph can hold. */
  getType(): GraphType;
  /** The `vertexKey` option, if given. */
  getVertexKey(): VertexKey<V> | undefined;
  /** The `vertexSupplier` option, if given. */
  getVertexSupplier(): (() => V) | undefined;
  /** The `edgeSupplier` option, if given. */
  getEdgeSupplier(): ((source: V, target: V) => E) | undefined;

  /** All vertices. */
  vertexSet(): SetView<V>;
  /** Whether the vertex is in the graph. */
  containsVertex(vertex: V): boolean;
  /** How many edge ends touch the vertex. A self-loop counts twice. */
  degreeOf(vertex: V): number;
  /** How many edges enter the vertex; its degree in an undirected graph. */
  inDegreeOf(vertex: V): number;
  /** How many edges leave the vertex; its degree in an undirected graph. */
  outDegreeOf(vertex: V): number;
  /** The vertices that one edge from this vertex reaches. */
  successorsOf(vertex: V): SetView<V>;
  /** The vertices with an edge to this vertex. */
  predecessorsOf(vertex: V): SetView<V>;
  /** The vertices that share an edge with this vertex, in either direction. */
  neighborsOf(vertex: V): SetView<V>;

  /** All edges. */
  edgeSet(): SetView<E>;
  /** Whether the edge is in the graph. */
  containsEdge(edge: E): boolean;
  /** Whether an edge leads from `source` to `target`. */
  containsEdge(source: V, target: V): boolean;
  /** The earliest edge from `source` to `target`. */
  getEdge(source: V, target: V): E | undefined;
  /** All edges from `source` to `target`, or `undefined` if either vertex is unknown. */
  getAllEdges(source: V, target: V): SetView<E> | undefined;
  /** The edges that touch the vertex. */
  edgesOf(vertex: V): SetView<E>;
  /** The edges that enter the vertex; all that touch it in an undirected graph. */
  incomingEdgesOf(vertex: V): SetView<E>;
  /** The edges that leave the vertex; all that touch it in an undirected graph. */
  outgoingEdgesOf(vertex: V): SetView<E>;
  /** Where the edge starts. Throws `NoSuchEdgeError` for an unknown edge. */
  getEdgeSource(edge: E): V;
  /** Where the edge ends. Throws `NoSuchEdgeError` for an unknown edge. */
  getEdgeTarget(edge: E): V;
  /** The edge's weight, 1 unless set. Throws `NoSuchEdgeError` for an unknown edge. */
  getEdgeWeight(edge: E): number;

  /** The vertices and edges, as in `([a, b], [(a,b)])`. */
  toString(): string;
}

/** A graph with mutators. A call that is refused changes nothing. */
export interface Graph<V, E> extends ReadonlyGraph<V, E> {
  /** Adds a vertex from the `vertexSupplier` and returns it. */
  addVertex(): V;
  /** Adds the vertex. Returns false if it was already there. */
  addVertex(vertex: V): boolean;
  /**
   * Adds a new edge between existing vertices and returns it, or `undefined` for a forbidden parallel edge.
   * Throws for a missing endpoint or a forbidden self-loop.
   */
  addEdge(source: V, target: V): E | undefined;
  /** Adds the given edge. Returns false if it is already in the graph or is a forbidden parallel edge. */
  addEdge(source: V, target: V, edge: E): boolean;
  /** Adds an edge with its weight and any missing endpoint. Returns `undefined` where `addEdge` declines. */
  connect(source: V, target: V, options?: ConnectOptions<E>): E | undefined;
  /** Sets the edge's weight. Refuses `NaN` and unweighted graphs. */
  setEdgeWeight(edge: E, weight: number): void;
  /** Sets the weight of the earliest edge from `source` to `target`. */
  setEdgeWeight(source: V, target: V, weight: number): void;
  /** Removes the vertex and its edges. Returns whether it was there. */
  removeVertex(vertex: V): boolean;
  /** Removes the edge. Returns whether it was there. */
  removeEdge(edge: E): boolean;
  /** Removes the earliest edge from `source` to `target` and returns it. */
  removeEdge(source: V, target: V): E | undefined;
  /** Removes the vertices and their edges. Returns whether any was there. */
  removeAllVertices(vertices: Iterable<V>): boolean;
  /** Removes the edges. Returns whether any was there. */
  removeAllEdges(edges: Iterable<E>): boolean;
  /** Removes and returns all edges from `source` to `target`; `undefined` if either vertex is unknown. */
  removeAllEdges(source: V, target: V): SetView<E> | undefined;
  /** Removes all vertices and edges. */
  clear(): void;
}

/**
 * `E | undefined`, for the classes that implement `Graph`. With the plain union, TypeScript infers that the edges
 * of `wrap(new DefaultGraph())` are `undefined`. The indexing blocks that, and unlike `NoInfer` leaves no trace.
 */
export type Maybe<E> = [E][E extends unknown ? 0 : never] | undefined;
