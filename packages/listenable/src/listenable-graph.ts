import type { Graph } from '@livegraph/core';
import type { Observable } from 'rxjs';
import type { EdgeChange, EdgeWeightChange, GraphChange, VertexChange } from './changes/change';

/** What a callback gets, for each name that `on` accepts. */
export interface GraphEventMap<V, E> {
  vertexAdded: VertexChange<V>;
  vertexRemoved: VertexChange<V>;
  edgeAdded: EdgeChange<V, E>;
  edgeRemoved: EdgeChange<V, E>;
  edgeWeightUpdated: EdgeWeightChange<V, E>;
  /** All changes of one top-level call or batch. The array is yours to keep. */
  changed: GraphChange<V, E>[];
}

/** Hears vertices come and go. Both methods are optional. */
export interface VertexSetListener<V> {
  vertexAdded?(event: VertexChange<V>): void;
  vertexRemoved?(event: VertexChange<V>): void;
}

/** Hears every change. All methods are optional. */
export interface GraphListener<V, E> extends VertexSetListener<V> {
  edgeAdded?(event: EdgeChange<V, E>): void;
  edgeRemoved?(event: EdgeChange<V, E>): void;
  edgeWeightUpdated?(event: EdgeWeightChange<V, E>): void;
}

/** Options of `on` and `once`. */
export interface ListenOptions {
  /** Unsubscribes when aborted. */
  readonly signal?: AbortSignal;
}

/** Options of `addGraphListener`. */
export interface GraphListenerOptions {
  /**
   * Hear each change as it is applied, inside batches too, and a rollback as the inverse changes.
   * This is for derived state: such a listener may not change the graph.
   */
  readonly immediate?: boolean;
}

/** Options of `DefaultListenableGraph`. */
export interface ListenableGraphOptions {
  /** Give callbacks and listener objects shared events, valid only during the call. Defaults to false. */
  readonly reuseEvents?: boolean;
  /** Gets what listeners throw. Without it, the outermost call rethrows once delivery ends. */
  readonly onListenerError?: (error: unknown) => void;
  /** The most changes made in answer to listeners' own changes, in one outermost call. Defaults to 1,000,000. */
  readonly maxCascade?: number;
}

/**
 * A graph that reports its changes. Events are delivered synchronously, in one order for all listeners, once
 * the top-level call or batch has been applied whole.
 */
export interface ListenableGraph<V, E> extends Graph<V, E> {
  /** Calls `callback` for each later event of this type. Returns the function that unsubscribes it. */
  on<K extends keyof GraphEventMap<V, E>>(
    type: K,
    callback: (event: GraphEventMap<V, E>[K]) => void,
    options?: ListenOptions,
  ): () => void;
  /** Like `on`, for the next event only. */
  once<K extends keyof GraphEventMap<V, E>>(
    type: K,
    callback: (event: GraphEventMap<V, E>[K]) => void,
    options?: ListenOptions,
  ): () => void;
  /** Ends every subscription of `callback` to this type. */
  off<K extends keyof GraphEventMap<V, E>>(type: K, callback: (event: GraphEventMap<V, E>[K]) => void): void;
  /** Adds a listener object, unless it is already added. */
  addGraphListener(listener: GraphListener<V, E>, options?: GraphListenerOptions): void;
  /** Removes a listener object. It is not called again, even for changes already made. */
  removeGraphListener(listener: GraphListener<V, E>): void;
  /** Adds a listener object for vertex events, unless it is already added. */
  addVertexSetListener(listener: VertexSetListener<V>): void;
  /** Removes what `addVertexSetListener` added. */
  removeVertexSetListener(listener: VertexSetListener<V>): void;
  /** Every change. */
  readonly events$: Observable<GraphChange<V, E>>;
  /** Vertex additions and removals. */
  readonly vertexEvents$: Observable<VertexChange<V>>;
  /** Edge additions, removals and weight updates. */
  readonly edgeEvents$: Observable<EdgeChange<V, E> | EdgeWeightChange<V, E>>;
  /** One array for each top-level call or batch that changed something. */
  readonly changes$: Observable<GraphChange<V, E>[]>;
  /**
   * Runs `edit` as a transaction and returns its result. Events wait for the end. If it throws, its changes
   * are undone and the error is rethrown. It must be synchronous.
   */
  batch<T>(edit: () => T): T;
}
