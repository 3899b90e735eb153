/*
 * Gives back the room that removed elements left. Each pass waits until the gaps pay for all that it visits,
 * so that it costs O(1) for each removal. Pinned positions count as occupied.
 */
import { renumber } from './cells';
import type { EdgeTable } from './edge-table';
import { EdgeField, List, VertexField } from './layout';
import { Entry, type PairTable } from './pair-table';
import { hasStackToSpare } from './reserve-stack';
import type { VertexTable } from './vertex-table';

/** The parts of a store that compaction works on. */
interface Tables<V, E> {
  readonly vertexTable: VertexTable<V>;
  readonly edgeTable: EdgeTable<E>;
  readonly pairs: PairTable;
  readonly isMultigraph: boolean;
  readonly holds: number;
}

/** Enough gaps to pay for the start of a pass. Those in the order of vertices are small, so more may wait. */
const MIN_GAPS = 128;
const MIN_ORDER_GAPS = 1024;
/** Every index on the graph rebuilds when its vertices are numbered afresh. */
const MIN_FREE_SLOTS = 1024;

function compactEdges<V, E>({ edgeTable, vertexTable, pairs, isMultigraph }: Tables<V, E>): boolean {
  if (!hasStackToSpare()) return false;
  const newSlots = edgeTable.compactRecords();
  for (const list of [VertexField.OutList, VertexField.InList]) {
    renumber(vertexTable.records, VertexField.Stride, list + List.Head, list + List.Length, newSlots);
  }
  renumber(
    pairs.records,
    pairs.stride,
    Entry.Values,
    Entry.Values + (isMultigraph ? List.Length : 1),
    newSlots,
  );
  return true;
}

/** Compacts a full edge table, if that is better than growing it. Returns whether it did. */
export function compactEdgesIfFull<V, E>(store: Tables<V, E>): boolean {
  const { edgeTable, vertexTable } = store;
  if (store.holds || !edgeTable.isFull) return false;
  const { gaps, objects } = edgeTable;
  return gaps > MIN_GAPS && 5 * gaps > objects.length + vertexTable.objects.length && compactEdges(store);
}

/** Closes the gaps in the order of a table's vertices, if there are many. */
export function tidyOrder<V>(vertexTable: VertexTable<V>): void {
  const { order } = vertexTable;
  if (2 * order.gaps > order.objects.length + MIN_ORDER_GAPS && hasStackToSpare()) vertexTable.compactOrder();
}

/** Whether most slots are free, by more than the `otherWork` that renumbering would take. */
export function hasManyFreeSlots<V>(vertexTable: VertexTable<V>, otherWork: number): boolean {
  return vertexTable.objects.length > 4 * vertexTable.size + otherWork + MIN_FREE_SLOTS;
}

/** Compacts whatever has become sparse, unless a transaction is open. */
export function tidy<V, E>(store: Tables<V, E>): void {
  const { edgeTable, vertexTable, pairs } = store;
  if (store.holds) return;
  if (4 * edgeTable.gaps > 3 * edgeTable.objects.length + vertexTable.objects.length + MIN_GAPS)
    compactEdges(store);
  else compactEdgesIfFull(store);
  tidyOrder(vertexTable);
  if (!hasManyFreeSlots(vertexTable, edgeTable.size + edgeTable.pinCount) || !compactEdges(store)) return;
  const newSlots = vertexTable.renumber();
  const used = edgeTable.records.subarray(0, edgeTable.objects.length * edgeTable.stride);
  renumber(used, edgeTable.stride, EdgeField.Source, EdgeField.FirstOf, newSlots);
  pairs.renumber(newSlots);
}
