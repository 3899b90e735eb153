import { type Graph, UnsupportedOperationError } from '@livegraph/core';
import { type GraphChange, invertChange, type VertexChange } from '../changes';
import type { Dispatcher } from '../delivery/dispatcher';
import { type EdgeFields, ReusableEvents } from '../delivery/reusable-events';
import { Topic } from '../delivery/topic';
import { revert } from './revert';

/** State that follows a graph change by change. A change handed to it is valid only during the call. */
export interface Observer<V, E> {
  /** A call that may change the graph begins. */
  opening?(): void;
  applied(change: GraphChange<V, E>): void;
  /** The latest change was rolled back. `hadEffect` is false if an unheard change had already undone it. */
  reverted(inverse: GraphChange<V, E>, hadEffect: boolean): void;
  /** The outermost transaction ended, and its change set is queued. */
  closed?(): void;
}

/** The undo log of one graph: it records changes, rolls them back, and hands finished sets to the queue. */
export class Journal<V, E> {
  readonly dispatcher: Dispatcher;
  readonly changes: Topic<GraphChange<V, E>>;
  reuseEvents = false;
  readonly #graph: Graph<V, E>;
  /** livegraph's own observers come first, so that they are up to date when a user's listener asks them. */
  #observers: readonly Observer<V, E>[] = [];
  #isNotifying = false;
  #scratch: ReusableEvents<V, E> | undefined;

  constructor(graph: Graph<V, E>, dispatcher: Dispatcher) {
    this.#graph = graph;
    this.dispatcher = dispatcher;
    this.changes = new Topic(dispatcher);
  }

  /** Whether the running call's changes are needed, by a listener or for a rollback. */
  get isRecording(): boolean {
    return this.changes.hasSubscribers || this.#observers.length > 0 || this.dispatcher.depth > 1;
  }

  /** Adds an observer, and returns the function that removes it. */
  observe(observer: Observer<V, E>, owner: 'library' | 'user'): () => void {
    this.#observers = owner === 'library' ? [observer, ...this.#observers] : [...this.#observers, observer];
    return () => {
      this.#observers = this.#observers.filter((other) => other !== observer);
    };
  }

  /** Runs `edit` all or nothing. The outermost transaction delivers the events. */
  transact<T>(edit: () => T): T {
    if (this.#isNotifying) {
      throw new UnsupportedOperationError(
        'An immediate listener may not change the graph. Add the listener without { immediate: true }.',
      );
    }
    const { dispatcher } = this;
    const start = this.changes.position;
    let result: T | undefined;
    dispatcher.depth++;
    try {
      this.#notify(notifyOpening);
      result = edit();
    } catch (error) {
      const isOutermost = dispatcher.depth === 1 && !dispatcher.isDelivering;
      // The outermost call throws it after delivery, together with any errors of listeners.
      if (isOutermost) dispatcher.raise(error);
      this.#rollBack(start);
      if (!isOutermost) throw error;
    } finally {
      this.#close();
    }
    dispatcher.drain();
    return result as T;
  }

  recordVertex(type: VertexChange<V>['type'], vertex: V): void {
    if (!this.isRecording) return;
    this.#record(this.#freeScratch()?.vertex(type, vertex) ?? { type, vertex });
  }

  recordEdge(
    type: EdgeFields<V, E>['type'],
    edge: E,
    source: V,
    target: V,
    weight: number,
    previousWeight?: number,
  ): void {
    if (!this.isRecording) return;
    const scratch = this.#freeScratch();
    if (scratch) this.#record(scratch.edge(type, edge, source, target, weight, previousWeight));
    else if (type !== 'edgeWeightUpdated') this.#record({ type, edge, source, target, weight });
    else this.#record({ type, edge, source, target, weight, previousWeight: previousWeight as number });
  }

  /** The change in a form that is safe to keep. */
  keep(change: GraphChange<V, E>): GraphChange<V, E> {
    return this.#scratch?.includes(change) ? { ...change } : change;
  }

  #record(change: GraphChange<V, E>): void {
    this.changes.append(change);
    this.#notify(notifyApplied, change);
  }

  /** With reuse, a change that finds the log empty is written into the same objects each time. */
  #freeScratch(): ReusableEvents<V, E> | undefined {
    if (!this.reuseEvents || !this.changes.isDrained) return undefined;
    this.#scratch ??= new ReusableEvents();
    return this.#scratch;
  }

  #rollBack(start: number): void {
    const { changes } = this;
    try {
      while (changes.position > start) {
        const inverse = invertChange(changes.last as GraphChange<V, E>);
        const hadEffect = revert(this.#graph, inverse);
        changes.retract(inverse);
        this.#notify((observer) => observer.reverted(inverse, hadEffect));
      }
    } catch (error) {
      // What cannot be undone stays in the log, so listeners still hear what the graph holds.
      this.dispatcher.raise(error);
    }
  }

  #close(): void {
    if (this.dispatcher.depth === 1) {
      this.changes.seal();
      this.#notify(notifyClosed);
    }
    this.dispatcher.depth--;
  }

  #notify(
    tell: (observer: Observer<V, E>, change: GraphChange<V, E>) => void,
    change?: GraphChange<V, E>,
  ): void {
    this.#isNotifying = true;
    for (const observer of this.#observers) {
      try {
        tell(observer, change as GraphChange<V, E>);
      } catch (error) {
        this.dispatcher.report(error);
      }
    }
    this.#isNotifying = false;
  }
}

// These are shared, since a closure would be allocated for each change.
function notifyApplied<V, E>(observer: Observer<V, E>, change: GraphChange<V, E>): void {
  observer.applied(change);
}

function notifyOpening<V, E>(observer: Observer<V, E>): void {
  observer.opening?.();
}

function notifyClosed<V, E>(observer: Observer<V, E>): void {
  observer.closed?.();
}
