import { InvalidArgumentError } from '@livegraph/core';
import { describe, toArray } from '@livegraph/core/internal';

/** A vertex was added or removed. */
export interface VertexChange<V> {
  readonly type: 'vertexAdded' | 'vertexRemoved';
  readonly vertex: V;
}

/** An edge was added or removed. `source` and `target` are the edge's own, however the caller named them. */
export interface EdgeChange<V, E> {
  readonly type: 'edgeAdded' | 'edgeRemoved';
  readonly edge: E;
  readonly source: V;
  readonly target: V;
  readonly weight: number;
}

/** An edge's weight was changed. */
export interface EdgeWeightChange<V, E> extends Omit<EdgeChange<V, E>, 'type'> {
  readonly type: 'edgeWeightUpdated';
  readonly previousWeight: number;
}

/** One change to a graph, as plain data. */
export type GraphChange<V, E> = VertexChange<V> | EdgeChange<V, E> | EdgeWeightChange<V, E>;

/** The types of {@link VertexChange}. */
export const VERTEX_TYPES: readonly string[] = ['vertexAdded', 'vertexRemoved'];
/** The types of {@link EdgeChange} and {@link EdgeWeightChange}. */
export const EDGE_TYPES: readonly string[] = ['edgeAdded', 'edgeRemoved', 'edgeWeightUpdated'];
/** The types of {@link GraphChange}. */
export const CHANGE_TYPES: readonly string[] = /* @__PURE__ */ VERTEX_TYPES.concat(EDGE_TYPES);

const OPPOSITES = {
  vertexAdded: 'vertexRemoved',
  vertexRemoved: 'vertexAdded',
  edgeAdded: 'edgeRemoved',
  edgeRemoved: 'edgeAdded',
} as const;

/** Tells vertex changes from edge changes. */
export function isVertexChange<V, E>(change: GraphChange<V, E>): change is VertexChange<V> {
  return change.type === 'vertexAdded' || change.type === 'vertexRemoved';
}

/** The change as a view with reversed edges has it. */
export function reverseChange<V, E>(change: GraphChange<V, E>): GraphChange<V, E> {
  return isVertexChange(change) ? change : { ...change, source: change.target, target: change.source };
}

/** The change that undoes this one. */
export function invertChange<V, E>(change: GraphChange<V, E>): GraphChange<V, E> {
  if (change.type === 'edgeWeightUpdated') {
    return { ...change, weight: change.previousWeight, previousWeight: change.weight };
  }
  return { ...change, type: OPPOSITES[change.type] } as GraphChange<V, E>;
}

/** Reads a user's changes whole, refusing anything that is not one. */
export function readChanges<V, E>(method: string, changes: Iterable<GraphChange<V, E>>): GraphChange<V, E>[] {
  const all = toArray(method, changes);
  for (const change of all) {
    if (CHANGE_TYPES.includes(change?.type)) continue;
    throw new InvalidArgumentError(
      `${method}: ${describe(change)} is not a change. Its type must be one of ${CHANGE_TYPES.join(', ')}.`,
    );
  }
  return all;
}

/** The changes that undo `changes`: the inverse of each, last first. */
export function invertChanges<V, E>(changes: Iterable<GraphChange<V, E>>): GraphChange<V, E>[] {
  return readChanges('invertChanges', changes).map(invertChange).reverse();
}
