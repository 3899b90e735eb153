import type { ConnectOptions, Graph } from '@livegraph/core';
import {
  checkConnect,
  checkWeight,
  isAbsent,
  noSuchEdge,
  storedEdge,
  storedVertex,
} from '@livegraph/core/internal';
import type { Journal } from './journal';

/**
 * Splits each mutator into changes of one vertex, edge or weight, applies them to the backing graph, and records
 * each. Every method runs inside a transaction. Whatever may throw is read before the graph is changed.
 */
export class Editor<V, E> {
  readonly #graph: Graph<V, E>;
  readonly #journal: Journal<V, E>;

  constructor(graph: Graph<V, E>, journal: Journal<V, E>) {
    this.#graph = graph;
    this.#journal = journal;
  }

  addSuppliedVertex(): V {
    this.#journal.dispatcher.admit(1);
    const vertex = this.#graph.addVertex();
    this.#journal.recordVertex('vertexAdded', vertex);
    return vertex;
  }

  addVertex(vertex: V): boolean {
    const { dispatcher } = this.#journal;
    if (dispatcher.isCascading && !this.#graph.containsVertex(vertex)) dispatcher.admit(1);
    const added = this.#graph.addVertex(vertex);
    if (added) this.#journal.recordVertex('vertexAdded', vertex);
    return added;
  }

  addNewEdge(source: V, target: V): E | undefined {
    this.#admitEdge(source, target, undefined);
    return this.#recordAdded(this.#graph.addEdge(source, target));
  }

  addGivenEdge(source: V, target: V, edge: E): boolean {
    this.#admitEdge(source, target, edge);
    const added = this.#graph.addEdge(source, target, edge);
    if (added) this.#recordAdded(edge, true);
    return added;
  }

  connect(source: V, target: V, options: ConnectOptions<E> | undefined): E | undefined {
    const graph = this.#graph;
    const hasEnds =
      !this.#journal.isRecording || (graph.containsVertex(source) && graph.containsVertex(target));
    if (hasEnds) {
      this.#admitEdge(source, target, options?.edge);
      return this.#recordAdded(graph.connect(source, target, options));
    }
    checkConnect(graph, source, target, options);
    // The edge is settled first, so that a supplier that throws or repeats itself leaves no endpoint behind.
    const edge = options?.edge ?? this.#supplyEdge(source, target);
    if (edge !== undefined && graph.containsEdge(edge)) return undefined;
    this.addVertex(source);
    this.addVertex(target);
    this.#journal.dispatcher.admit(1);
    return this.#recordAdded(graph.connect(source, target, { edge, weight: options?.weight }));
  }

  /** `named` is how the caller named the edge, for the error if there is none. */
  setEdgeWeight(edge: E | undefined, weight: number, named: unknown[]): void {
    const graph = this.#graph;
    checkWeight('setEdgeWeight', graph.getType(), weight);
    if (edge === undefined) throw noSuchEdge('setEdgeWeight', ...named);
    const source = graph.getEdgeSource(edge);
    const target = graph.getEdgeTarget(edge);
    const previousWeight = graph.getEdgeWeight(edge);
    if (weight !== previousWeight) this.#journal.dispatcher.admit(1);
    graph.setEdgeWeight(edge, weight);
    if (weight !== previousWeight) {
      this.#journal.recordEdge('edgeWeightUpdated', edge, source, target, weight, previousWeight);
    }
  }

  /** Removes an edge, given as the graph stores it. */
  removeStoredEdge(edge: E | undefined): boolean {
    if (edge === undefined) return false;
    const graph = this.#graph;
    const source = graph.getEdgeSource(edge);
    const target = graph.getEdgeTarget(edge);
    const weight = graph.getEdgeWeight(edge);
    this.#journal.dispatcher.admit(1);
    const removed = graph.removeEdge(edge);
    if (removed) this.#journal.recordEdge('edgeRemoved', edge, source, target, weight);
    return removed;
  }

  removeEdges(edges: E[]): boolean {
    if (!this.#journal.isRecording) return this.#graph.removeAllEdges(edges);
    const stored = new Set(edges.map((edge) => storedEdge(this.#graph, edge)));
    return [...stored].filter((edge) => this.removeStoredEdge(edge)).length > 0;
  }

  removeVertices(vertices: V[]): boolean {
    if (!this.#journal.isRecording) return this.#graph.removeAllVertices(vertices);
    const stored = new Set(vertices.map((vertex) => storedVertex(this.#graph, vertex)));
    return [...stored].filter((vertex) => this.#removeStoredVertex(vertex)).length > 0;
  }

  removeVertex(vertex: V): boolean {
    if (!this.#journal.isRecording) return this.#graph.removeVertex(vertex);
    return this.#removeStoredVertex(storedVertex(this.#graph, vertex));
  }

  clear(): void {
    if (this.#journal.isRecording) {
      for (const edge of [...this.#graph.edgeSet()]) this.removeStoredEdge(edge);
      for (const vertex of [...this.#graph.vertexSet()]) this.#removeStoredVertex(vertex);
    }
    this.#graph.clear();
  }

  #removeStoredVertex(vertex: V | undefined): boolean {
    if (vertex === undefined) return false;
    if (this.#graph.degreeOf(vertex) > 0)
      for (const edge of [...this.#graph.edgesOf(vertex)]) this.removeStoredEdge(edge);
    this.#journal.dispatcher.admit(1);
    const removed = this.#graph.removeVertex(vertex);
    if (removed) this.#journal.recordVertex('vertexRemoved', vertex);
    return removed;
  }

  #supplyEdge(source: V, target: V): E | undefined {
    const graph = this.#graph;
    return graph.getEdgeSupplier()?.(
      storedVertex(graph, source) ?? source,
      storedVertex(graph, target) ?? target,
    );
  }

  /** Only a call that would add an edge counts toward the cascade limit. */
  #admitEdge(source: V, target: V, edge: E | undefined): void {
    const { dispatcher } = this.#journal;
    if (!dispatcher.isCascading) return;
    const graph = this.#graph;
    if (!isAbsent(edge) && graph.containsEdge(edge)) return;
    if (graph.getType().allowsMultipleEdges || !graph.containsEdge(source, target)) dispatcher.admit(1);
  }

  #recordAdded(added: E | undefined, mayBeStandIn = false): E | undefined {
    if (added === undefined || !this.#journal.isRecording) return added;
    const graph = this.#graph;
    let edge: E = added;
    let source: V;
    let target: V;
    let weight: number;
    try {
      if (mayBeStandIn) edge = storedEdge(graph, added) ?? added;
      source = graph.getEdgeSource(edge);
      target = graph.getEdgeTarget(edge);
      weight = graph.getEdgeWeight(edge);
    } catch (error) {
      // An edge that cannot be described cannot be reported, so it must not stay.
      graph.removeEdge(edge);
      throw error;
    }
    this.#journal.recordEdge('edgeAdded', edge, source, target, weight);
    return added;
  }
}
