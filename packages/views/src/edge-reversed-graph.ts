import type { ConnectOptions, Graph, SetView } from '@livegraph/core';
import type { Maybe } from '@livegraph/core/internal';
import type { ListenableGraph } from '@livegraph/listenable';
import { EmittingGraph, requireOrigin } from '@livegraph/listenable/internal';

/**
 * A live view in which every edge runs the other way, in queries, mutators and events. Writes pass through.
 * Edge objects are the backing graph's own, so ask `getEdgeSource`, not the edge, for its ends in the view.
 */
export class EdgeReversedGraph<V, E> extends EmittingGraph<V, E> {
  readonly #graph: Graph<V, E>;

  constructor(graph: Graph<V, E>) {
    super(graph, true);
    this.#graph = graph;
  }

  override getEdgeSupplier(): ((source: V, target: V) => E) | undefined {
    const supply = this.#graph.getEdgeSupplier();
    return supply && ((source, target) => supply(target, source));
  }

  override inDegreeOf(vertex: V): number {
    return this.#graph.outDegreeOf(vertex);
  }

  override outDegreeOf(vertex: V): number {
    return this.#graph.inDegreeOf(vertex);
  }

  override successorsOf(vertex: V): SetView<V> {
    return this.#graph.predecessorsOf(vertex);
  }

  override predecessorsOf(vertex: V): SetView<V> {
    return this.#graph.successorsOf(vertex);
  }

  override incomingEdgesOf(vertex: V): SetView<E> {
    return this.#graph.outgoingEdgesOf(vertex);
  }

  override outgoingEdgesOf(vertex: V): SetView<E> {
    return this.#graph.incomingEdgesOf(vertex);
  }

  override containsEdge(edge: E): boolean;
  override containsEdge(source: V, target: V): boolean;
  override containsEdge(...args: [E] | [V, V]): boolean {
    return args.length === 1 ? this.#graph.containsEdge(args[0]) : this.#graph.containsEdge(args[1], args[0]);
  }

  override getEdge(source: V, target: V): Maybe<E> {
    return this.#graph.getEdge(target, source);
  }

  override getAllEdges(source: V, target: V): SetView<E> | undefined {
    return this.#graph.getAllEdges(target, source);
  }

  override getEdgeSource(edge: E): V {
    return this.#graph.getEdgeTarget(edge);
  }

  override getEdgeTarget(edge: E): V {
    return this.#graph.getEdgeSource(edge);
  }

  override addVertex(): V;
  override addVertex(vertex: V): boolean;
  override addVertex(...args: [] | [V]): V | boolean {
    return args.length === 0 ? this.#graph.addVertex() : this.#graph.addVertex(args[0]);
  }

  override addEdge(source: V, target: V): Maybe<E>;
  override addEdge(source: V, target: V, edge: E): boolean;
  override addEdge(source: V, target: V, ...edge: [] | [E]): E | boolean | undefined {
    return edge.length === 0
      ? this.#graph.addEdge(target, source)
      : this.#graph.addEdge(target, source, edge[0]);
  }

  override connect(source: V, target: V, options?: ConnectOptions<E>): Maybe<E> {
    return this.#graph.connect(target, source, options);
  }

  override setEdgeWeight(edge: E, weight: number): void;
  override setEdgeWeight(source: V, target: V, weight: number): void;
  override setEdgeWeight(...args: [E, number] | [V, V, number]): void {
    if (args.length === 2) this.#graph.setEdgeWeight(...args);
    else this.#graph.setEdgeWeight(args[1], args[0], args[2]);
  }

  override removeVertex(vertex: V): boolean {
    return this.#graph.removeVertex(vertex);
  }

  override removeEdge(edge: E): boolean;
  override removeEdge(source: V, target: V): Maybe<E>;
  override removeEdge(...args: [E] | [V, V]): E | boolean | undefined {
    return args.length === 1 ? this.#graph.removeEdge(args[0]) : this.#graph.removeEdge(args[1], args[0]);
  }

  override removeAllVertices(vertices: Iterable<V>): boolean {
    return this.#graph.removeAllVertices(vertices);
  }

  override removeAllEdges(edges: Iterable<E>): boolean;
  override removeAllEdges(source: V, target: V): SetView<E> | undefined;
  override removeAllEdges(...args: [Iterable<E>] | [V, V]): SetView<E> | boolean | undefined {
    return args.length === 1
      ? this.#graph.removeAllEdges(args[0])
      : this.#graph.removeAllEdges(args[1], args[0]);
  }

  override clear(): void {
    this.#graph.clear();
  }

  override batch<T>(edit: () => T): T {
    requireOrigin('batch', this);
    return (this.#graph as ListenableGraph<V, E>).batch(edit);
  }
}
