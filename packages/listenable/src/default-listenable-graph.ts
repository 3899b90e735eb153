import { DefaultGraph, type Graph, InvalidArgumentError } from '@livegraph/core';
import {
  checkFunction,
  checkGraph,
  checkLimit,
  copyGraph,
  emptyGraph,
  optionsLike,
} from '@livegraph/core/internal';
import { Dispatcher } from './delivery/dispatcher';
import { EmittingGraph, isListenable } from './emitting-graph';
import type { ListenableGraphOptions } from './listenable-graph';
import { setChangeSource } from './sources/registry';
import { DirectEditor } from './transaction/direct-editor';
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

  /** A boolean in place of the options is `reuseEvents`. */
  constructor(graph: Graph<V, E>, options: ListenableGraphOptions | boolean = {}) {
    checkGraph(new.target.name, graph);
    if (isListenable(graph)) {
      throw new InvalidArgumentError(
        'DefaultListenableGraph: the graph is already listenable. Listen to it directly.',
      );
    }
    const settings = typeof options === 'boolean' ? { reuseEvents: options } : { ...options };
    const { reuseEvents = false, onListenerError, maxCascade } = settings;
    if (onListenerError !== undefined)
      checkFunction('DefaultListenableGraph', 'onListenerError', onListenerError);
    if (maxCascade !== undefined) checkLimit('DefaultListenableGraph', 'maxCascade', maxCascade);
    const journal = new Journal<V, E>(graph, new Dispatcher(onListenerError, maxCascade));
    journal.events.reuse = reuseEvents;
    const isBare = Object.getPrototypeOf(graph) === DefaultGraph.prototype;
    super(graph, { writer: new (isBare ? DirectEditor : Editor)(graph, journal) });
    this.#graph = graph;
    this.#options = settings;
    this.#journal = journal;
    setChangeSource(this, journal);
  }

  /** Whether callbacks and listener objects get shared events. */
  isReuseEvents(): boolean {
    return this.#journal.events.reuse;
  }

  /** Turns `reuseEvents` on or off. */
  setReuseEvents(reuseEvents: boolean): void {
    this.#journal.events.reuse = reuseEvents;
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
}
