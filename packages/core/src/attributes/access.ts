/* Attributes on any graph. Whether it holds them is told by its layers, since a method's name may be a user's own. */
import { checkPresent, noSuchEdge } from '../checks';
import { UnsupportedOperationError } from '../errors';
import type { Graph, ReadonlyGraph } from '../graph';
import { keyOf, sameKey } from '../identity';
import { attributeStoreUnder, storeUnder } from '../layers';
import type { GraphStore } from '../storage/graph-store';
import { patched, readPatch } from './records';
import type { AttributeMethods, AttributeRecord } from './types';

/** The error for a write of attributes to a graph that holds none. */
export function noAttributes(method: string): UnsupportedOperationError {
  return new UnsupportedOperationError(
    `${method}: this graph holds no attributes. Use createGraph or a DefaultGraph, or a wrapper around one.`,
  );
}

function requireAttributeStore<V, E>(method: string, graph: ReadonlyGraph<V, E>): GraphStore<V, E> {
  const store = attributeStoreUnder(graph);
  if (!store) throw noAttributes(method);
  return store;
}

/** The graph with its methods for attributes. Refuses a graph that has none. */
export function withAttributes<V, E>(method: string, graph: ReadonlyGraph<V, E>): AttributeMethods<V, E> {
  requireAttributeStore(method, graph);
  return graph as unknown as AttributeMethods<V, E>;
}

/** The vertex's record as it is stored, if it has one. */
export function storedVertexAttributes<V, E>(
  graph: ReadonlyGraph<V, E>,
  vertex: V,
): AttributeRecord | undefined {
  const table = attributeStoreUnder(graph)?.vertexTable;
  return table?.attributes?.[table.slotOf(vertex)];
}

/** The edge's record as it is stored, if it has one. */
export function storedEdgeAttributes<V, E>(graph: ReadonlyGraph<V, E>, edge: E): AttributeRecord | undefined {
  const table = attributeStoreUnder(graph)?.edgeTable;
  return table?.attributes?.[table.slotOf(edge)];
}

/** The edge that a call names, by itself or by its two ends. */
export function namedEdge<V, E>(method: string, graph: ReadonlyGraph<V, E>, named: unknown[]): E {
  const edge = named.length > 1 ? graph.getEdge(named[0] as V, named[1] as V) : (named[0] as E);
  if (edge === undefined || !graph.containsEdge(edge)) throw noSuchEdge(method, ...named);
  return edge;
}

/**
 * Adds a vertex through the graph's own `addVertex`, so that every guard on the way holds. The store is told of
 * the attributes beforehand, which makes it one change.
 */
export function addVertexWith<V, E>(
  method: string,
  graph: Graph<V, E>,
  vertex: V,
  attributes: AttributeRecord | undefined,
): boolean {
  const record = attributes === undefined ? undefined : patched(undefined, readPatch(method, attributes));
  if (!record) return graph.addVertex(vertex);
  const store = requireAttributeStore(method, graph);
  const { order } = store.vertexTable;
  const [outer, { additions }] = [store.newcomer, order];
  const newcomer = { vertex, attributes: record };
  store.newcomer = newcomer;
  try {
    const isAdded = graph.addVertex(vertex);
    if (isAdded && store.newcomer === newcomer && order.additions === additions + 1) {
      // A wrapper has stored another vertex in its place.
      const stored = store.vertexTable.objects[order.objects[order.newest] ?? 0];
      if (stored !== undefined) withAttributes(method, graph).updateVertex(stored, record);
    }
    return isAdded;
  } finally {
    store.newcomer = outer;
  }
}

/** `putVertex`, for any graph that holds attributes. */
export function putVertex<V, E>(graph: Graph<V, E>, vertex: V, given: unknown): boolean {
  const attributed = withAttributes('putVertex', graph);
  const patch = readPatch('putVertex', given);
  checkPresent('putVertex', 'vertex', vertex);
  if (graph.containsVertex(vertex)) return attributed.updateVertex(vertex, patch);
  return addVertexWith('putVertex', graph, vertex, patch);
}

/** `getVertexByKey`, for any graph. */
export function vertexByKey<V, E>(graph: ReadonlyGraph<V, E>, key: unknown): V | undefined {
  const toKey = graph.getVertexKey();
  // Asking for the set lets a view catch up.
  const table = graph.vertexSet() && storeUnder(graph)?.vertexTable;
  // A keyed graph from outside livegraph offers no look-up.
  if (toKey && !table) return [...graph.vertexSet()].find((each) => sameKey(keyOf(toKey, each), key));
  const vertex = toKey ? table?.objects[table.slotOfKey(key)] : (key as V);
  return vertex !== undefined && graph.containsVertex(vertex) ? vertex : undefined;
}
