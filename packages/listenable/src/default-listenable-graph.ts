import { type ConnectOptions, type Graph, InvalidArgumentError, type SetView } from '@livegraph/core';
import {
  checkFunction,
  checkLimit,
  copyGraph,
  emptyGraph,
  type Maybe,
  optionsLike,
  removeAllEdges,
  storedEdge,
  toArray,
} from '@livegraph/core/internal';
import { Dispatcher } from './delivery/dispatcher';
import { EmittingGraph, isListenable } from './emitting-graph';
import type { ListenableGraphOptions } from './listenable-graph';
import { setOrigin } from './origin';
import { Editor } from './transaction/editor';
import { Journal } from './transaction/journal';

function asyncBatch(): InvalidArgumentError {
  return new InvalidArgumentError(
    'batch: the function is async or returned a promise, but a batch is synchronous. Await first, then call batch.',
  );
}

/**
 * Makes any graph listenable and transactional. Changes made on the backing graph itself show through, but
 * fire nothing.
 */
export class DefaultListenableGraph<V, E> extends EmittingGraph<V, E> {
  readonly #graph: Graph<V, E>;
  readonly #options: ListenableGraphOptions;
  readonly #journal: Journal<V, E>;
  readonly #editor: Editor<V, E>;

  /** A boolean in place of the options is `reuseEvents`. */
  constructor(graph: Graph<V, E>, options: ListenableGraphOptions | boolean = {}) {
    super(graph);
    if (isListenable(graph)) {
      throw new InvalidArgumentError(
        'DefaultListenableGraph: the graph is already listenable. Listen to it directly.',
      );
    }
    this.#options = typeof options === 'boolean' ? { reuseEvents: options } : { ...options };
    const { reuseEvents = false, onListenerError, maxCascade } = this.#options;
    if (onListenerError !== undefined)
      checkFunction('DefaultListenableGraph', 'onListenerError', onListenerError);
    if (maxCascade !== undefined) checkLimit('DefaultListenableGraph', 'maxCascade', maxCascade);
    this.#graph = graph;
    this.#journal = new Journal<V, E>(graph, new Dispatcher(onListenerError, maxCascade));
    this.#journal.reuseEvents = reuseEvents;
    this.#editor = new Editor<V, E>(graph, this.#journal);
    setOrigin(this, { journal: this.#journal, reversed: false });
  }

  /** Whether callbacks and listener objects get shared events. */
  isReuseEvents(): boolean {
    return this.#journal.reuseEvents;
  }

  /** Turns `reuseEvents` on or off. */
  setReuseEvents(reuseEvents: boolean): void {
    this.#journal.reuseEvents = reuseEvents;
  }

  /** A listenable copy with the same options and no listeners. It uses the backing graph's `clone`, if any. */
  clone(): DefaultListenableGraph<V, E> {
    const graph: Graph<V, E> & { clone?: () => Graph<V, E> } = this.#graph;
    const copy = graph.clone?.() ?? copyGraph(graph, emptyGraph(optionsLike(graph)));
    return new DefaultListenableGraph(copy, { ...this.#options, reuseEvents: this.isReuseEvents() });
  }

  override batch<T>(edit: () => T): T {
    checkFunction('batch', 'the argument', edit);
    if (Object.prototype.toString.call(edit).startsWith('[object Async')) throw asyncBatch();
    return this.#journal.transact(() => {
      const result = edit();
      if (typeof (result as PromiseLike<unknown> | undefined)?.then === 'function') throw asyncBatch();
      return result;
    });
  }

  override addVertex(): V;
  override addVertex(vertex: V): boolean;
  override addVertex(vertex?: V): V | boolean {
    if (arguments.length === 0) return this.#journal.transact(() => this.#editor.addSuppliedVertex());
    return this.#journal.transact(() => this.#editor.addVertex(vertex as V));
  }

  override addEdge(source: V, target: V): Maybe<E>;
  override addEdge(source: V, target: V, edge: E): boolean;
  override addEdge(source: V, target: V, edge?: E): E | boolean | undefined {
    if (arguments.length < 3) return this.#journal.transact(() => this.#editor.addNewEdge(source, target));
    return this.#journal.transact(() => this.#editor.addGivenEdge(source, target, edge as E));
  }

  override connect(source: V, target: V, options?: ConnectOptions<E>): Maybe<E> {
    return this.#journal.transact(() => this.#editor.connect(source, target, options));
  }

  override setEdgeWeight(edge: E, weight: number): void;
  override setEdgeWeight(source: V, target: V, weight: number): void;
  override setEdgeWeight(...args: [E, number] | [V, V, number]): void {
    this.#journal.transact(() => {
      const edge = args.length === 3 ? this.getEdge(args[0], args[1]) : storedEdge(this, args[0]);
      this.#editor.setEdgeWeight(edge, args.at(-1) as number, args.slice(0, -1));
    });
  }

  override removeVertex(vertex: V): boolean {
    return this.#journal.transact(() => this.#editor.removeVertex(vertex));
  }

  override removeEdge(edge: E): boolean;
  override removeEdge(source: V, target: V): Maybe<E>;
  override removeEdge(edgeOrSource: E | V, target?: V): E | boolean | undefined {
    const byEnds = arguments.length > 1;
    return this.#journal.transact(() => {
      const graph = this.#graph;
      const edge = byEnds
        ? graph.getEdge(edgeOrSource as V, target as V)
        : storedEdge(graph, edgeOrSource as E);
      const removed = this.#editor.removeStoredEdge(edge);
      if (!byEnds) return removed;
      return removed ? edge : undefined;
    });
  }

  override removeAllVertices(vertices: Iterable<V>): boolean {
    const all = toArray('removeAllVertices', vertices);
    return this.#journal.transact(() => this.#editor.removeVertices(all));
  }

  override removeAllEdges(edges: Iterable<E>): boolean;
  override removeAllEdges(source: V, target: V): SetView<E> | undefined;
  override removeAllEdges(...args: [Iterable<E>] | [V, V]): SetView<E> | boolean | undefined {
    return removeAllEdges(this, args, (edges) =>
      this.#journal.transact(() => this.#editor.removeEdges(edges)),
    );
  }

  override clear(): void {
    this.#journal.transact(() => this.#editor.clear());
  }
}
