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

/** Every change that the pipeline carries. */
export type Change<V, E> = GraphChange<V, E>;

/** The name of a kind of change. */
export type ChangeType = Change<unknown, unknown>['type'];

/** The changes of one kind. */
export type ChangeOf<T extends ChangeType, V = unknown, E = unknown> = Change<V, E> & { readonly type: T };

/** A change that is about a vertex. */
export type AboutVertex<V> = Extract<Change<V, unknown>, { vertex: unknown }>;

/** A change that is about an edge. */
export type AboutEdge<V, E> = Exclude<Change<V, E>, { vertex: unknown }>;
