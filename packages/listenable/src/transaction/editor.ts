import type { ConnectOptions, Graph, SetView } from '@livegraph/core';
import {
  type AnyConnectOptions,
  type AttributeRecord,
  checkConnect,
  checkWeight,
  isAbsent,
  noSuchEdge,
  noSuchVertex,
  patched,
  readPatch,
  snapshotOf,
  storedEdge,
  storedEdgeAttributes,
  storedVertex,
  storedVertexAttributes,
  toArray,
  type Writer,
} from '@livegraph/core/internal';
import { CANCELLED, type Journal } from './journal';
import { Recorder } from './recorder';

/**
 * Runs each mutator as a transaction, split into calls of the backing graph for one element each. If that graph
 * declines any of them, the transaction is cancelled. Whatever may throw is read before the graph is changed.
 */
export class Editor<V, E> implements Writer<V, E> {
  readonly #graph: Graph<V, E>;
  readonly #journal: Journal<V, E>;
  readonly #recorder: Recorder<V, E>;

  constructor(graph: Graph<V, E>, journal: Journal<V, E>) {
    this.#graph = graph;
    this.#journal = journal;
    this.#recorder = new Recorder(graph, journal);
  }

  addSuppliedVertex(): V {
    return this.#journal.transact(() => {
      this.#admit();
      return this.#recorder.addVertex(undefined, true) as V;
    });
  }

  addVertex(vertex: V): boolean {
    return this.#journal.transact(() => this.#addVertex(vertex));
  }

  addSuppliedEdge(source: V, target: V): E | undefined {
    return this.#journal.transact(() => {
      this.#admitEdge(source, target, undefined);
      return this.#recorder.addEdge('supplier', source, target);
    });
  }

  addEdge(source: V, target: V, edge: E): boolean {
    return this.#journal.transact(() => {
      this.#admitEdge(source, target, edge);
      return this.#recorder.addEdge('edge', source, target, edge) !== undefined;
    });
  }

  connect(source: V, target: V, options: ConnectOptions<E> | undefined): E | undefined {
    return this.#journal.transact(() => {
      const graph = this.#graph;
      if (!graph.containsVertex(source) || !graph.containsVertex(target)) {
        return this.#connectNewEnds(source, target, options);
      }
      this.#admitEdge(source, target, options?.edge);
      return this.#recorder.addEdge('connect', source, target, options);
    });
  }

  setWeight(edge: E, weight: number): void {
    this.#journal.transact(() => this.#setWeight(storedEdge(this.#graph, edge), weight, [edge]));
  }

  setWeightBetween(source: V, target: V, weight: number): void {
    this.#journal.transact(() =>
      this.#setWeight(this.#graph.getEdge(source, target), weight, [source, target]),
    );
  }

  updateVertex(vertex: V, patch: AttributeRecord): boolean {
    return this.#journal.transact(() => {
      const stored = storedVertex(this.#graph, vertex);
      if (stored === undefined) throw noSuchVertex('updateVertex', vertex);
      if (this.#journal.dispatcher.isCascading)
        this.#admitPatch(storedVertexAttributes(this.#graph, stored), patch);
      return this.#recorder.updateVertex(stored, patch);
    });
  }

  updateEdge(edge: E, patch: AttributeRecord): boolean {
    return this.#journal.transact(() => {
      if (this.#journal.dispatcher.isCascading)
        this.#admitPatch(storedEdgeAttributes(this.#graph, edge), patch);
      return this.#recorder.updateEdge(edge, patch);
    });
  }

  removeVertex(vertex: V): boolean {
    return this.#journal.transact(() => this.#removeVertex(storedVertex(this.#graph, vertex))) ?? false;
  }

  removeEdge(edge: E): boolean {
    return this.#journal.transact(() => this.#removeEdge(storedEdge(this.#graph, edge))) !== undefined;
  }

  removeEdgeBetween(source: V, target: V): E | undefined {
    return this.#journal.transact(() => this.#removeEdge(this.#graph.getEdge(source, target)));
  }

  removeVertices(vertices: Iterable<V>): boolean {
    const all = toArray('removeAllVertices', vertices);
    return this.#journal.transact(() => this.#removeVertices(all)) ?? false;
  }

  removeEdges(edges: Iterable<E>): boolean {
    const all = toArray('removeAllEdges', edges);
    return this.#journal.transact(() => this.#removeEdges(all)) ?? false;
  }

  removeEdgesBetween(source: V, target: V): SetView<E> | undefined {
    const between = this.#graph.getAllEdges(source, target);
    if (!between) return undefined;
    const edges = [...between];
    return snapshotOf(this.removeEdges(edges) ? edges : []);
  }

  clear(): void {
    const graph = this.#graph;
    this.#journal.transact(() => {
      this.#removeEdges([...graph.edgeSet()]);
      this.#removeVertices([...graph.vertexSet()]);
      graph.clear();
    });
  }

  #addVertex(vertex: V): boolean {
    if (this.#journal.dispatcher.isCascading && !this.#graph.containsVertex(vertex)) this.#admit();
    return this.#recorder.addVertex(vertex, false) !== undefined;
  }

  #connectNewEnds(source: V, target: V, options: AnyConnectOptions<E> | undefined): E | undefined {
    const graph = this.#graph;
    const { log, store } = this.#journal;
    checkConnect(graph, source, target, options);
    const attributes =
      options?.attributes === undefined ? undefined : readPatch('connect', options.attributes);
    // The edge is settled first, so that a supplier that throws or repeats itself leaves no endpoint behind.
    const edge =
      options?.edge ??
      graph.getEdgeSupplier()?.(storedVertex(graph, source) ?? source, storedVertex(graph, target) ?? target);
    if (edge !== undefined && graph.containsEdge(edge)) return undefined;
    const hasSource = this.#addVertex(source) || graph.containsVertex(source);
    const hasEnds = (this.#addVertex(target) || graph.containsVertex(target)) && hasSource;
    if (!hasEnds && !store) throw CANCELLED;
    this.#admit();
    const logged = log.length;
    const added = this.#recorder.addEdge('connect', source, target, {
      edge,
      weight: options?.weight,
      ...(attributes && { attributes }),
    });
    // A wrapper may hold an end in another form. It has declined that end only if the edge had to bring it.
    if (added === undefined || (!hasEnds && log.length > logged + 1)) throw CANCELLED;
    return added;
  }

  /** `named` is how the caller named the edge, for the error if there is none. */
  #setWeight(edge: E | undefined, weight: number, named: unknown[]): void {
    checkWeight('setEdgeWeight', this.#graph.getType(), weight);
    if (edge === undefined) throw noSuchEdge('setEdgeWeight', ...named);
    if (this.#journal.dispatcher.isCascading && weight !== this.#graph.getEdgeWeight(edge)) this.#admit();
    this.#recorder.setWeight(edge, weight);
  }

  /** Removes an edge, given as the graph stores it, and returns it. */
  #removeEdge(edge: E | undefined): E | undefined {
    if (edge === undefined) return undefined;
    this.#admit();
    if (!this.#recorder.removeEdge(edge)) throw CANCELLED;
    return edge;
  }

  /** Each is looked up in its turn, since it may be listed twice, or a wrapper may remove it along with another. */
  #removeEdges(edges: E[]): boolean {
    return edges.filter((edge) => this.#removeEdge(storedEdge(this.#graph, edge)) !== undefined).length > 0;
  }

  /** Removes a vertex, given as the graph stores it. */
  #removeVertex(vertex: V | undefined): boolean {
    if (vertex === undefined) return false;
    const graph = this.#graph;
    if (graph.degreeOf(vertex) > 0) {
      this.#removeEdges([...graph.edgesOf(vertex)]);
      // A wrapper may remove it along with its last edge.
      if (!graph.containsVertex(vertex)) return true;
    }
    this.#admit();
    if (!this.#recorder.removeVertex(vertex)) throw CANCELLED;
    return true;
  }

  #removeVertices(vertices: V[]): boolean {
    return vertices.filter((vertex) => this.#removeVertex(storedVertex(this.#graph, vertex))).length > 0;
  }

  #admit(): void {
    this.#journal.dispatcher.admit();
  }

  #admitPatch(record: AttributeRecord | undefined, patch: AttributeRecord): void {
    if (patched(record, patch) !== record) this.#admit();
  }

  /** Only a call that would add an edge counts toward the cascade limit. */
  #admitEdge(source: V, target: V, edge: E | undefined): void {
    if (!this.#journal.dispatcher.isCascading) return;
    const graph = this.#graph;
    if (!isAbsent(edge) && graph.containsEdge(edge)) return;
    if (graph.getType().allowsMultipleEdges || !graph.containsEdge(source, target)) this.#admit();
  }
}
