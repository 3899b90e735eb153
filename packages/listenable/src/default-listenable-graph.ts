import { DefaultGraph, type Graph, InvalidArgumentError } from '@livegraph/core';
import {
  type Attributed,
  checkFunction,
  checkGraph,
  checkLimit,
  copyGraph,
  emptyGraph,
  optionsLike,
} from '@livegraph/core/internal';
import type { GraphChange } from './changes/change';
import type { BatchOptions } from './delivery/context';
import { Dispatcher } from './delivery/dispatcher';
import { EmittingGraph, isListenable } from './emitting-graph';
import type { ListenableGraphOptions } from './listenable-graph';
import { setChangeSource } from './sources/registry';
import { DirectEditor } from './transaction/direct-editor';
import { Editor } from './transaction/editor';
import { Journal } from './transaction/journal';
import { checkSynchronous, isThenable, notSynchronous } from './transaction/synchronous';
import { isAllowed } from './transaction/trial';

/**
 * Makes any graph listenable and transactional. Changes made on the backing graph itself show through, but
 * fire nothing.
 */
export class DefaultListenableGraph<V, E, VA = never, EA = never> extends EmittingGraph<V, E, VA, EA> {
  readonly #graph: Graph<V, E>;
  readonly #options: ListenableGraphOptions;
  readonly #journal: Journal<V, E>;

  /** A boolean in place of the options is `reuseEvents`. */
  constructor(graph: Graph<V, E> & Attributed<VA, EA>, options: ListenableGraphOptions | boolean = {}) {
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
    journal.dispatcher.graph = this;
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

  /** A listenable copy with the same options and attributes, but no listeners or rules. It uses the backing graph's `clone`, if any. */
  clone(): DefaultListenableGraph<V, E, VA, EA> {
    const graph: Graph<V, E> & { clone?: () => Graph<V, E> } = this.#graph;
    const copy = graph.clone?.() ?? copyGraph(graph, emptyGraph(optionsLike(graph)));
    return new DefaultListenableGraph<V, E, VA, EA>(copy, {
      ...this.#options,
      reuseEvents: this.isReuseEvents(),
    });
  }

  override batch<T>(edit: () => T, options?: BatchOptions): T {
    checkSynchronous('batch', 'the argument', edit);
    const journal = this.#journal;
    const checked = (): T => {
      const result = edit();
      if (isThenable(result)) throw notSynchronous('batch');
      return result;
    };
    return journal.withOptions('batch', options, () => journal.transact(checked));
  }

  /**
   * Adds a rule, and returns the function that lifts it. Rules run in order at the end of each edit, before anyone
   * hears it. One that throws rolls the edit back, and what one changes joins the edit. Undo, redo and remote changes
   * are not judged.
   */
  addRule(rule: (changes: GraphChange<V, E, VA, EA>[]) => void): () => void {
    checkSynchronous('addRule', 'the rule', rule);
    return this.#journal.rules.add(rule as (changes: unknown[]) => void);
  }

  /**
   * Tries an edit with the rules, and always rolls it back. It is false if a rule throws, if the graph refuses the
   * edit with a `GraphError`, or if the edit changes nothing. Any other error of the edit is rethrown.
   */
  allows(edit: () => unknown): boolean {
    checkSynchronous('allows', 'the argument', edit);
    return isAllowed(this.#journal, edit);
  }
}
