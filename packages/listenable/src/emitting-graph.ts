import type { ReadonlyGraph } from '@livegraph/core';
import { type Forwarding, ForwardingGraph, readOnly } from '@livegraph/core/internal';
import type { Observable } from 'rxjs';
import type { EdgeChange, EdgeWeightChange, GraphChange, VertexChange } from './changes/change';
import { CHANGE_TYPES, EDGE_TYPES, VERTEX_TYPES } from './changes/kinds';
import { CHANGE_SET_TYPES, Feed } from './feed';
import type {
  GraphEventMap,
  GraphListener,
  GraphListenerOptions,
  ListenableGraph,
  ListenOptions,
  VertexSetListener,
} from './listenable-graph';
import { reversedSource } from './sources/derived-sources';
import { changeSourceOf, requireChangeSource, setChangeSource } from './sources/registry';

/** Whether the graph emits events: a `DefaultListenableGraph`, or a view of one. */
export function isListenable<V, E>(graph: ReadonlyGraph<V, E>): graph is ListenableGraph<V, E> {
  return changeSourceOf(graph) !== undefined;
}

/** The base of listenable graphs and views: the ways to listen. */
export abstract class EmittingGraph<V, E> extends ForwardingGraph<V, E> implements ListenableGraph<V, E> {
  #feed: Feed<V, E> | undefined;

  /** If `graph` is listenable this one is too, with the ends of edges swapped if `reversed`. */
  protected constructor(graph: ReadonlyGraph<V, E>, forwarding: Forwarding<V, E>, reversed = false) {
    super(graph, forwarding);
    const source = changeSourceOf<V, E>(graph);
    if (source) setChangeSource(this, reversed ? reversedSource(source) : source);
  }

  on<K extends keyof GraphEventMap<V, E>>(
    type: K,
    callback: (event: GraphEventMap<V, E>[K]) => void,
    options?: ListenOptions,
  ): () => void {
    return this.#feedFor('on').callbacks.add('on', type, callback, options);
  }

  once<K extends keyof GraphEventMap<V, E>>(
    type: K,
    callback: (event: GraphEventMap<V, E>[K]) => void,
    options?: ListenOptions,
  ): () => void {
    return this.#feedFor('once').callbacks.add('once', type, callback, options);
  }

  off<K extends keyof GraphEventMap<V, E>>(type: K, callback: (event: GraphEventMap<V, E>[K]) => void): void {
    this.#feedFor('off').callbacks.remove(type, callback);
  }

  addGraphListener(listener: GraphListener<V, E>, options?: GraphListenerOptions): void {
    this.#feedFor('addGraphListener').addListener('GraphListener', listener, options?.immediate);
  }

  removeGraphListener(listener: GraphListener<V, E>): void {
    this.#feedFor('removeGraphListener').removeListener('GraphListener', listener);
  }

  addVertexSetListener(listener: VertexSetListener<V>): void {
    this.#feedFor('addVertexSetListener').addListener('VertexSetListener', listener);
  }

  removeVertexSetListener(listener: VertexSetListener<V>): void {
    this.#feedFor('removeVertexSetListener').removeListener('VertexSetListener', listener);
  }

  get events$(): Observable<GraphChange<V, E>> {
    return this.#feedFor('events$').stream(CHANGE_TYPES);
  }

  get vertexEvents$(): Observable<VertexChange<V>> {
    return this.#feedFor('vertexEvents$').stream(VERTEX_TYPES);
  }

  get edgeEvents$(): Observable<EdgeChange<V, E> | EdgeWeightChange<V, E>> {
    return this.#feedFor('edgeEvents$').stream(EDGE_TYPES);
  }

  get changes$(): Observable<GraphChange<V, E>[]> {
    return this.#feedFor('changes$').stream(CHANGE_SET_TYPES);
  }

  batch<T>(edit: () => T): T;
  batch(): unknown {
    throw readOnly(this, 'batch');
  }

  #feedFor(member: string): Feed<V, E> {
    this.#feed ??= new Feed(requireChangeSource<V, E>(member, this));
    return this.#feed;
  }
}
