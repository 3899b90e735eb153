import { withAttributes } from './attributes/access';
import type { AttributeRecord } from './attributes/types';
import type { ConnectOptions, Graph } from './graph';
import type { SetView } from './sets/set-view';

/** What a wrapper does with writes: the mutators of `Graph`, with a name of its own for each overload. */
export interface Writer<V, E> {
  addSuppliedVertex(): V;
  addVertex(vertex: V): boolean;
  addSuppliedEdge(source: V, target: V): E | undefined;
  addEdge(source: V, target: V, edge: E): boolean;
  connect(source: V, target: V, options: ConnectOptions<E> | undefined): E | undefined;
  setWeight(edge: E, weight: number): void;
  setWeightBetween(source: V, target: V, weight: number): void;
  /** Called only in a graph that holds attributes, with a checked patch. */
  updateVertex(vertex: V, patch: AttributeRecord): boolean;
  /** Likewise, and with an edge that is in the graph. */
  updateEdge(edge: E, patch: AttributeRecord): boolean;
  removeVertex(vertex: V): boolean;
  removeEdge(edge: E): boolean;
  removeEdgeBetween(source: V, target: V): E | undefined;
  removeVertices(vertices: Iterable<V>): boolean;
  removeEdges(edges: Iterable<E>): boolean;
  removeEdgesBetween(source: V, target: V): SetView<E> | undefined;
  clear(): void;
}

/** Hands each write to the same mutator of a graph. */
export class PassingWriter<V, E> implements Writer<V, E> {
  readonly #graph: Graph<V, E>;

  constructor(graph: Graph<V, E>) {
    this.#graph = graph;
  }

  addSuppliedVertex(): V {
    return this.#graph.addVertex();
  }

  addVertex(vertex: V): boolean {
    return this.#graph.addVertex(vertex);
  }

  addSuppliedEdge(source: V, target: V): E | undefined {
    return this.#graph.addEdge(source, target);
  }

  addEdge(source: V, target: V, edge: E): boolean {
    return this.#graph.addEdge(source, target, edge);
  }

  connect(source: V, target: V, options: ConnectOptions<E> | undefined): E | undefined {
    return this.#graph.connect(source, target, options);
  }

  setWeight(edge: E, weight: number): void {
    this.#graph.setEdgeWeight(edge, weight);
  }

  setWeightBetween(source: V, target: V, weight: number): void {
    this.#graph.setEdgeWeight(source, target, weight);
  }

  updateVertex(vertex: V, patch: AttributeRecord): boolean {
    return withAttributes('updateVertex', this.#graph).updateVertex(vertex, patch);
  }

  updateEdge(edge: E, patch: AttributeRecord): boolean {
    return withAttributes('updateEdge', this.#graph).updateEdge(edge, patch);
  }

  removeVertex(vertex: V): boolean {
    return this.#graph.removeVertex(vertex);
  }

  removeEdge(edge: E): boolean {
    return this.#graph.removeEdge(edge);
  }

  removeEdgeBetween(source: V, target: V): E | undefined {
    return this.#graph.removeEdge(source, target);
  }

  removeVertices(vertices: Iterable<V>): boolean {
    return this.#graph.removeAllVertices(vertices);
  }

  removeEdges(edges: Iterable<E>): boolean {
    return this.#graph.removeAllEdges(edges);
  }

  removeEdgesBetween(source: V, target: V): SetView<E> | undefined {
    return this.#graph.removeAllEdges(source, target);
  }

  clear(): void {
    this.#graph.clear();
  }
}
