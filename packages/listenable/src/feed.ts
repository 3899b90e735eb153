import { InvalidArgumentError } from '@livegraph/core';
import { describe } from '@livegraph/core/internal';
import { Observable } from 'rxjs';
import { CHANGE_TYPES, type GraphChange, isVertexChange, VERTEX_TYPES } from './changes';
import { Callbacks } from './delivery/callbacks';
import { ReusableEvents } from './delivery/reusable-events';
import { CHANGE_SET } from './delivery/topic';
import type { GraphListener } from './listenable-graph';
import { type Origin, translate } from './origin';

/** The two kinds of listener object. One object can be added as both. */
export type ListenerRole = 'GraphListener' | 'VertexSetListener';

function callListener<V, E>(listener: GraphListener<V, E>, change: GraphChange<V, E>): void {
  (listener[change.type] as ((event: GraphChange<V, E>) => void) | undefined)?.call(listener, change);
}

/** The listeners of one graph or view. Each is a subscription to the origin, served in this graph's terms. */
export class Feed<V, E> {
  readonly callbacks: Callbacks;
  readonly #origin: Origin<V, E>;
  readonly #listeners = {
    GraphListener: new Map<object, () => void>(),
    VertexSetListener: new Map<object, () => void>(),
  };
  readonly #streams = new Map<string, Observable<unknown>>();
  readonly #shared = new ReusableEvents<V, E>();

  constructor(origin: Origin<V, E>) {
    this.#origin = origin;
    this.callbacks = new Callbacks([...CHANGE_TYPES, CHANGE_SET], (type, handle) =>
      type === CHANGE_SET
        ? this.#subscribeKeeper([type], handle)
        : origin.journal.changes.subscribe([type], (change: GraphChange<V, E>) => handle(this.#lend(change))),
    );
  }

  addListener(role: ListenerRole, listener: GraphListener<V, E>, immediate = false): void {
    if (typeof listener !== 'object' || listener === null) {
      throw new InvalidArgumentError(
        `add${role}: ${describe(listener)} is not a listener. Pass an object with methods such as vertexAdded, or use on().`,
      );
    }
    if (this.#listeners[role].has(listener)) return;
    const stop = immediate
      ? this.#observe(listener)
      : this.#origin.journal.changes.subscribe(
          role === 'GraphListener' ? CHANGE_TYPES : VERTEX_TYPES,
          (change: GraphChange<V, E>) => callListener(listener, this.#lend(change)),
        );
    this.#listeners[role].set(listener, stop);
  }

  removeListener(role: ListenerRole, listener: object): void {
    this.#listeners[role].get(listener)?.();
    this.#listeners[role].delete(listener);
  }

  /** The same Observable for each `name`, so that it can be a dependency of a hook. */
  stream<T>(name: string, types: readonly string[]): Observable<T> {
    let stream = this.#streams.get(name);
    if (!stream) {
      stream = new Observable((subscriber) =>
        this.#subscribeKeeper(types, (payload) => subscriber.next(payload)),
      );
      this.#streams.set(name, stream);
    }
    return stream as Observable<T>;
  }

  #subscribeKeeper(types: readonly string[], handle: (payload: unknown) => void): () => void {
    const own = (change: GraphChange<V, E>): GraphChange<V, E> => translate(this.#origin, change);
    return this.#origin.journal.changes.subscribe(types, (payload) =>
      handle(Array.isArray(payload) ? payload.map(own) : own(payload)),
    );
  }

  #observe(listener: GraphListener<V, E>): () => void {
    let isActive = true;
    const hear = (change: GraphChange<V, E>): void => {
      if (isActive) callListener(listener, translate(this.#origin, change));
    };
    const stop = this.#origin.journal.observe({ applied: hear, reverted: hear }, 'user');
    return () => {
      isActive = false;
      stop();
    };
  }

  /** The change for a listener that needs it only during the call. */
  #lend(change: GraphChange<V, E>): GraphChange<V, E> {
    const { journal, reversed } = this.#origin;
    if (!journal.reuseEvents) return translate(this.#origin, change);
    if (isVertexChange(change)) return this.#shared.vertex(change.type, change.vertex);
    const { type, edge, source, target, weight } = change;
    const previous = change.type === 'edgeWeightUpdated' ? change.previousWeight : undefined;
    return this.#shared.edge(
      type,
      edge,
      reversed ? target : source,
      reversed ? source : target,
      weight,
      previous,
    );
  }
}
