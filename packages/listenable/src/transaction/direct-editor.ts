import type { ConnectOptions, Graph } from '@livegraph/core';
import {
  type AttributeRecord,
  changedNames,
  EdgeField,
  type GraphStore,
  patched,
  Side,
  toArray,
} from '@livegraph/core/internal';
import type { Change, EdgeChange, VertexChange } from '../changes/change';
import { Editor } from './editor';
import type { Journal } from './journal';

/**
 * The editor of a bare `DefaultGraph`, whose calls do just what they are asked, all or nothing. So while nothing
 * follows the graph at once, a call needs no transaction: its changes are read off the store, straight into the outbox.
 */
export class DirectEditor<V, E> extends Editor<V, E> {
  readonly #graph: Graph<V, E>;
  readonly #journal: Journal<V, E>;
  readonly #store: GraphStore<V, E>;
  /** A supplier may change the graph and then throw, which takes a transaction to undo. */
  readonly #hasSupplier: boolean;

  constructor(graph: Graph<V, E>, journal: Journal<V, E>) {
    super(graph, journal);
    this.#graph = graph;
    this.#journal = journal;
    this.#store = journal.store as GraphStore<V, E>;
    this.#hasSupplier = graph.getEdgeSupplier() !== undefined;
  }

  override addVertex(vertex: V): boolean {
    const journal = this.#journal;
    if (!journal.isAtRest) return super.addVertex(vertex);
    if (!this.#graph.addVertex(vertex)) return false;
    const { order } = this.#store.vertexTable;
    if (journal.outbox.hasSubscribers)
      journal.announce(this.#describeVertex('vertexAdded', order.objects[order.newest] as number));
    return true;
  }

  override addSuppliedEdge(source: V, target: V): E | undefined {
    if (!this.#journal.isAtRest || this.#hasSupplier) return super.addSuppliedEdge(source, target);
    const edge = this.#graph.addEdge(source, target);
    if (edge !== undefined) this.#announceNewEdge();
    return edge;
  }

  override addEdge(source: V, target: V, edge: E): boolean {
    if (!this.#journal.isAtRest) return super.addEdge(source, target, edge);
    const isAdded = this.#graph.addEdge(source, target, edge);
    if (isAdded) this.#announceNewEdge();
    return isAdded;
  }

  override connect(source: V, target: V, options: ConnectOptions<E> | undefined): E | undefined {
    const journal = this.#journal;
    if (!journal.isAtRest || this.#hasSupplier) return super.connect(source, target, options);
    const { order } = this.#store.vertexTable;
    let position = order.objects.length;
    const edge = this.#graph.connect(source, target, options);
    if (edge === undefined || !journal.outbox.hasSubscribers) return edge;
    for (; position < order.objects.length; position++) {
      journal.outbox.append(this.#describeVertex('vertexAdded', order.objects[position] as number));
    }
    this.#announceNewEdge();
    return edge;
  }

  override updateVertex(vertex: V, patch: AttributeRecord): boolean {
    const journal = this.#journal;
    const { vertexTable } = this.#store;
    const slot = journal.isAtRest && vertexTable.slotOf(vertex);
    if (!slot) return super.updateVertex(vertex, patch);
    const previous = vertexTable.attributes?.[slot];
    const names = changedNames(previous, patch);
    const attributes = patched(previous, patch, names);
    if (!this.#store.setAttributes(vertexTable, slot, attributes)) return false;
    if (journal.outbox.hasSubscribers) {
      journal.announce(
        journal.events.vertexUpdate(vertexTable.objects[slot] as V, names, attributes, previous),
      );
    }
    return true;
  }

  override removeVertex(vertex: V): boolean {
    const journal = this.#journal;
    if (!journal.isAtRest) return super.removeVertex(vertex);
    if (!journal.outbox.hasSubscribers) return this.#graph.removeVertex(vertex);
    const store = this.#store;
    const slot = store.vertexTable.slotOf(vertex);
    if (!slot || store.countEnds(slot, Side.Both) > 0) return super.removeVertex(vertex);
    const change = this.#describeVertex('vertexRemoved', slot);
    store.removeVertexAt(slot);
    journal.announce(change);
    return true;
  }

  override removeEdge(edge: E): boolean {
    if (!this.#journal.isAtRest) return super.removeEdge(edge);
    return this.#removeAt(this.#store.edgeTable.slotOf(edge)) !== undefined;
  }

  override removeEdgeBetween(source: V, target: V): E | undefined {
    if (!this.#journal.isAtRest) return super.removeEdgeBetween(source, target);
    return this.#removeAt(this.#store.edgeBetween(source, target));
  }

  override removeVertices(vertices: Iterable<V>): boolean {
    const all = toArray('removeAllVertices', vertices);
    return this.#isUnheard ? this.#graph.removeAllVertices(all) : super.removeVertices(all);
  }

  override removeEdges(edges: Iterable<E>): boolean {
    const all = toArray('removeAllEdges', edges);
    return this.#isUnheard ? this.#graph.removeAllEdges(all) : super.removeEdges(all);
  }

  override clear(): void {
    if (this.#isUnheard) this.#graph.clear();
    else super.clear();
  }

  get #isUnheard(): boolean {
    return this.#journal.isAtRest && !this.#journal.outbox.hasSubscribers;
  }

  #removeAt(slot: number): E | undefined {
    if (!slot) return undefined;
    const edge = this.#store.edgeTable.objects[slot];
    const change = this.#describeEdge('edgeRemoved', slot);
    this.#store.removeEdge(slot);
    if (change) this.#journal.announce(change);
    return edge;
  }

  #announceNewEdge(): void {
    const change = this.#describeEdge('edgeAdded', this.#store.edgeTable.newest);
    if (change) this.#journal.announce(change);
  }

  #describeVertex(type: VertexChange<V>['type'], slot: number): Change<V, E> {
    const { objects, attributes } = this.#store.vertexTable;
    return this.#journal.events.vertex(type, objects[slot] as V, attributes?.[slot]);
  }

  /** The event, if anyone is there to hear it. */
  #describeEdge(type: EdgeChange<V, E>['type'], slot: number): Change<V, E> | undefined {
    if (!this.#journal.outbox.hasSubscribers) return undefined;
    const { edgeTable, vertexTable } = this.#store;
    const source = vertexTable.objects[edgeTable.field(slot, EdgeField.Source)] as V;
    const target = vertexTable.objects[edgeTable.field(slot, EdgeField.Target)] as V;
    return this.#journal.events.edge(
      type,
      edgeTable.objects[slot] as E,
      source,
      target,
      edgeTable.weightAt(slot),
      edgeTable.attributes?.[slot],
    );
  }
}
