/* Records how a store holds an element, so that a rollback or an undo can put it back just so. */
import type { AttributeRecord } from '../attributes/types';
import { sameKey } from '../identity';
import type { GraphStore } from './graph-store';
import { EdgeField, VertexField } from './layout';
import type { Revival } from './order';

/** A vertex as it is stored. Its numbers hold until the transaction ends. */
export interface VertexPlace<V> extends Revival {
  readonly element: V;
  readonly slot: number;
}

/** An edge as it is stored, whatever the wrappers around the store make of it. */
export interface EdgePlace<V, E> extends Revival {
  readonly element: E;
  readonly source: V;
  readonly target: V;
  readonly weight: number;
}

/** An element as it is stored. */
export type Place<V, E> = VertexPlace<V> | EdgePlace<V, E>;

/** The vertex's place, if the store has it. */
export function placeOfVertex<V, E>(
  { vertexTable }: GraphStore<V, E>,
  vertex: V,
): VertexPlace<V> | undefined {
  const slot = vertexTable.slotOf(vertex);
  if (!slot) return undefined;
  return {
    element: vertexTable.objects[slot] as V,
    position: vertexTable.field(slot, VertexField.Position),
    key: vertexTable.keyAt(slot),
    stamp: vertexTable.field(slot, VertexField.Stamp),
    attributes: vertexTable.attributes?.[slot],
    slot,
  };
}

/** The edge's place, if the store has it. */
export function placeOfEdge<V, E>(
  { vertexTable, edgeTable }: GraphStore<V, E>,
  edge: E,
): EdgePlace<V, E> | undefined {
  const position = edgeTable.slotOf(edge);
  if (!position) return undefined;
  return {
    element: edge,
    position,
    source: vertexTable.objects[edgeTable.field(position, EdgeField.Source)] as V,
    target: vertexTable.objects[edgeTable.field(position, EdgeField.Target)] as V,
    weight: edgeTable.weightAt(position),
    attributes: edgeTable.attributes?.[position],
  };
}

/** Whether the element still stands in this place. */
export function isInPlace<V, E>({ vertexTable, edgeTable }: GraphStore<V, E>, place: Place<V, E>): boolean {
  if ('slot' in place) return vertexTable.order.objects[place.position] !== undefined;
  return sameKey(edgeTable.objects[place.position], place.element);
}

/** Runs `add`, and has the element take back its position if that call adds it. */
export function reviving<V, E>(
  store: GraphStore<V, E> | undefined,
  revival: Revival | undefined,
  add: () => void,
): void {
  const outer = store?.revival;
  if (store && revival) store.revival = revival;
  try {
    add();
  } finally {
    if (store) store.revival = outer;
  }
}

/** Puts a removed element back, unless it is there or other changes since then are in the way. */
export function restore<V, E>(store: GraphStore<V, E>, place: Place<V, E>): void {
  const { vertexTable, edgeTable } = store;
  reviving(store, place, () => {
    if ('slot' in place) {
      if (!vertexTable.slotOfKey(place.key)) store.addVertex(place.key, place.element, place.attributes);
    } else if (!edgeTable.slotOf(place.element)) {
      const [source, target] = [vertexTable.slotOf(place.source), vertexTable.slotOf(place.target)];
      if (!source || !target || (!store.isMultigraph && store.firstEdge(source, target))) return;
      store.addEdge(place.element, source, target, place.weight, place.attributes);
    }
  });
}

/** Gives an element that still stands in its place the weight and attributes that it had. */
export function reset<V, E>(store: GraphStore<V, E>, place: Place<V, E>): void {
  if (!isInPlace(store, place)) return;
  if ('slot' in place) store.setAttributes(store.vertexTable, slotIn(store, place), place.attributes);
  else {
    store.setWeight(place.position, place.weight);
    store.setAttributes(store.edgeTable, place.position, place.attributes);
  }
}

/** The record that an element has now, by the place where it stands. */
export function attributesAt<V, E>(store: GraphStore<V, E>, place: Place<V, E>): AttributeRecord | undefined {
  if ('slot' in place) return store.vertexTable.attributes?.[slotIn(store, place)];
  return store.edgeTable.attributes?.[place.position];
}

/** A vertex that has been removed and revived may be in another slot. */
function slotIn<V, E>(store: GraphStore<V, E>, place: VertexPlace<V>): number {
  return store.vertexTable.order.objects[place.position] ?? 0;
}

/** Takes the element out of the store, if it is still there. */
export function discard<V, E>(store: GraphStore<V, E>, place: Place<V, E>): void {
  if (!isInPlace(store, place)) return;
  if ('slot' in place) store.removeVertexAt(place.slot);
  else store.removeEdge(place.position);
}
