import type { ConnectOptions, Graph } from '@livegraph/core';
import {
  type AttributeRecord,
  attributesAt,
  differingNames,
  type GraphStore,
  isInPlace,
  type Order,
  type Place,
  placeOfEdge,
  placeOfVertex,
  type Revival,
  sameKey,
  storedEdge,
  withAttributes,
} from '@livegraph/core/internal';
import type { Change, VertexChange } from '../changes/change';
import type { Journal } from './journal';

/** The names in the order of the patch, and then any others that a wrapper has changed. */
function inOrderOf(patch: AttributeRecord, names: string[]): string[] {
  const others = new Set(names);
  return [...Object.keys(patch).filter((name) => others.delete(name)), ...others];
}

/**
 * Makes one call of the backing graph, for one element, and records what that did. It goes by the store where
 * there is one, since a wrapper may decline a call or do something else.
 *
 * A call may change the graph and then throw, and recording it may overflow the stack. The recording is then
 * left to the journal, which has more stack, and needs the record for its rollback.
 */
export class Recorder<V, E> {
  readonly #graph: Graph<V, E>;
  readonly #journal: Journal<V, E>;
  readonly #store: GraphStore<V, E> | undefined;
  /** The store's vertices up to this position are recorded, or were there before the call. */
  #knownVertices = 0;

  constructor(graph: Graph<V, E>, journal: Journal<V, E>) {
    this.#graph = graph;
    this.#journal = journal;
    this.#store = journal.store;
  }

  /** Adds the vertex, or with `isSupplied` one from the supplier. Returns it as it was stored, if it was. */
  addVertex(asked: V | undefined, isSupplied: boolean): V | undefined {
    const order = this.#store?.vertexTable.order;
    const additions = this.#start(order);
    try {
      const vertex = isSupplied ? this.#graph.addVertex() : asked;
      const isAdded = isSupplied || this.#graph.addVertex(asked as V);
      return this.#hasAdded(order, additions, isAdded) ? this.#recordNewVertex(vertex) : undefined;
    } catch (error) {
      this.#journal.unrecorded = () =>
        this.#hasAdded(order, additions, false) && this.#recordNewVertex(asked);
      throw error;
    }
  }

  /** Adds an edge by `addEdge` in one of its forms, or by `connect`. Returns it as it was stored, if it was. */
  addEdge(
    by: 'supplier' | 'edge' | 'connect',
    source: V,
    target: V,
    given?: E | ConnectOptions<E>,
  ): E | undefined {
    const graph = this.#graph;
    const order = this.#store?.edgeTable;
    const additions = this.#start(order);
    try {
      let edge: E | undefined;
      if (by === 'supplier') edge = graph.addEdge(source, target);
      else if (by === 'connect') edge = graph.connect(source, target, given as ConnectOptions<E>);
      else if (graph.addEdge(source, target, given as E)) edge = given as E;
      return this.#hasAdded(order, additions, edge !== undefined) ? this.#recordNewEdge(edge) : undefined;
    } catch (error) {
      this.#journal.unrecorded = () =>
        this.#hasAdded(order, additions, false) && this.#recordNewEdge(undefined);
      throw error;
    }
  }

  /** Removes a vertex that has no edges, given as the graph stores it. Returns whether it went. */
  removeVertex(vertex: V): boolean {
    const place = this.#store && placeOfVertex(this.#store, vertex);
    this.#start(undefined);
    try {
      const isRemoved = this.#hasRemoved(place, this.#graph.removeVertex(vertex));
      if (isRemoved) this.#recordVertex('vertexRemoved', vertex, place);
      return isRemoved;
    } catch (error) {
      this.#journal.unrecorded = () =>
        this.#hasRemoved(place, false) && this.#recordVertex('vertexRemoved', vertex, place);
      throw error;
    }
  }

  /** Removes an edge, given as the graph stores it. Returns whether it went. */
  removeEdge(edge: E): boolean {
    const graph = this.#graph;
    const journal = this.#journal;
    const place = this.#store && placeOfEdge(this.#store, edge);
    const source = graph.getEdgeSource(edge);
    const target = graph.getEdgeTarget(edge);
    const weight = graph.getEdgeWeight(edge);
    const record = (): void =>
      journal.record(
        this.#journal.events.edge('edgeRemoved', edge, source, target, weight, place?.attributes),
        place,
      );
    this.#start(undefined);
    try {
      const isRemoved = this.#hasRemoved(place, graph.removeEdge(edge));
      if (isRemoved) record();
      return isRemoved;
    } catch (error) {
      journal.unrecorded = () => this.#hasRemoved(place, false) && record();
      throw error;
    }
  }

  /** Sets the weight of an edge, given as the graph stores it. */
  setWeight(edge: E, asked: number): void {
    const graph = this.#graph;
    const journal = this.#journal;
    const place = this.#store && placeOfEdge(this.#store, edge);
    const source = graph.getEdgeSource(edge);
    const target = graph.getEdgeTarget(edge);
    const previousWeight = graph.getEdgeWeight(edge);
    const record = (weight: number): void => {
      if (weight !== previousWeight)
        journal.record(
          journal.events.weight(edge, source, target, weight, previousWeight, place?.attributes),
          place,
        );
    };
    this.#start(undefined);
    try {
      graph.setEdgeWeight(edge, asked);
      record(graph.getEdgeWeight(edge));
    } catch (error) {
      journal.unrecorded = () => record(asked);
      throw error;
    }
  }

  /** Merges a patch into the attributes of a vertex that is in the graph. Returns whether any changed. */
  updateVertex(vertex: V, patch: AttributeRecord): boolean {
    const place = this.#store && placeOfVertex(this.#store, vertex);
    return this.#update(
      place,
      patch,
      () => withAttributes('updateVertex', this.#graph).updateVertex(vertex, patch),
      (names, attributes) =>
        this.#journal.events.vertexUpdate(place?.element as V, names, attributes, place?.attributes),
    );
  }

  /** Merges a patch into the attributes of an edge that is in the graph. Returns whether any changed. */
  updateEdge(edge: E, patch: AttributeRecord): boolean {
    const graph = this.#graph;
    const place = this.#store && placeOfEdge(this.#store, edge);
    const [source, target, weight] = [
      graph.getEdgeSource(edge),
      graph.getEdgeTarget(edge),
      graph.getEdgeWeight(edge),
    ];
    return this.#update(
      place,
      patch,
      () => withAttributes('updateEdge', graph).updateEdge(edge, patch),
      (names, attributes) =>
        this.#journal.events.edgeUpdate(edge, source, target, weight, names, attributes, place?.attributes),
    );
  }

  #update(
    place: Place<V, E> | undefined,
    patch: AttributeRecord,
    call: () => boolean,
    describe: (names: string[], attributes: AttributeRecord | undefined) => Change<V, E>,
  ): boolean {
    const store = this.#store;
    // A wrapper that keeps its elements in another form leaves nothing to compare.
    if (!store || !place) return call();
    const record = (): boolean => {
      const attributes = attributesAt(store, place);
      const names = isInPlace(store, place) ? differingNames(place.attributes, attributes) : [];
      if (names.length === 0) return false;
      this.#journal.record(describe(names.length > 1 ? inOrderOf(patch, names) : names, attributes), place);
      return true;
    };
    this.#start(undefined);
    try {
      call();
      return record();
    } catch (error) {
      this.#journal.unrecorded = record;
      throw error;
    }
  }

  #start(order: Order<unknown> | undefined): number {
    this.#journal.gauge.start();
    this.#knownVertices = this.#store?.vertexTable.order.objects.length ?? 0;
    return order ? order.additions : 0;
  }

  #hasAdded(order: Order<unknown> | undefined, additions: number, answer: boolean): boolean {
    if (!order) return answer;
    if (order.additions === additions || order.objects[order.newest] === undefined) return false;
    // Without a yes, the addition may be one that a supplier made, which is recorded already.
    return answer || this.#journal.gauge.hasMoved;
  }

  #hasRemoved(place: Place<V, E> | undefined, answer: boolean): boolean {
    return this.#store && place ? !isInPlace(this.#store, place) : answer;
  }

  #recordNewVertex(named: V | undefined): V {
    const store = this.#store;
    let place: Revival | undefined;
    if (store) {
      const { order, objects } = store.vertexTable;
      const slot = order.objects[order.newest] ?? 0;
      const newest = objects[slot];
      place = { element: newest, position: order.newest, attributes: store.vertexTable.attributes?.[slot] };
      if (named !== undefined && !sameKey(newest, named)) {
        // A wrapper has added more, or stored another vertex, or keeps its vertices in another form.
        place = placeOfVertex(store, named) ?? (this.#graph.containsVertex(newest as V) ? place : undefined);
      }
      this.#knownVertices = order.objects.length;
    }
    const vertex = (place ? place.element : named) as V;
    this.#recordVertex('vertexAdded', vertex, place);
    return vertex;
  }

  #recordNewEdge(named: E | undefined): E {
    const graph = this.#graph;
    const table = this.#store?.edgeTable;
    const newest = table?.objects[table.newest];
    let edge = (named ?? newest) as E;
    let change: Change<V, E>;
    try {
      if (!sameKey(edge, newest)) edge = storedEdge(graph, edge) ?? newest ?? edge;
      if (this.#store) this.#recordNewEnds(this.#store);
      const [source, target] = [graph.getEdgeSource(edge), graph.getEdgeTarget(edge)];
      const attributes = table?.attributes?.[table.slotOf(edge)];
      change = this.#journal.events.edge(
        'edgeAdded',
        edge,
        source,
        target,
        graph.getEdgeWeight(edge),
        attributes,
      );
    } catch (error) {
      // An edge that cannot be described cannot be reported, so it must not stay.
      graph.removeEdge(edge);
      throw error;
    }
    const position = table && (edge === newest ? table.newest : table.slotOf(edge));
    this.#journal.record(change, position ? { element: edge, position } : undefined);
    return edge;
  }

  /** Records the vertices that came with an edge, where a wrapper has put others in place of the ends asked for. */
  #recordNewEnds({ vertexTable: { order, objects } }: GraphStore<V, E>): void {
    while (this.#knownVertices < order.objects.length) {
      const position = this.#knownVertices++;
      const element = objects[order.objects[position] ?? 0] as V;
      if (this.#graph.containsVertex(element))
        this.#recordVertex('vertexAdded', element, { element, position });
    }
  }

  #recordVertex(type: VertexChange<V>['type'], vertex: V, place: Revival | undefined): void {
    this.#journal.record(this.#journal.events.vertex(type, vertex, place?.attributes), place);
  }
}
