import { invalid } from '@livegraph/core/internal';
import { Observable } from 'rxjs';
import { CHANGE_TYPES, type GraphChange, VERTEX_TYPES } from './changes';
import { Callbacks } from './delivery/callbacks';
import { ReusableEvents } from './delivery/reusable-events';
import { CHANGE_SET } from './delivery/topic';
import type { GraphListener } from './listenable-graph';
import { type Origin, translate } from './origin';

/** The two kinds of listener object. One object can be added as both. */
export type ListenerRole = 'GraphListener' | 'VertexSetListener';

/** The names to subscribe to for whole change sets, which are also all the names that `on` accepts. */
export const CHANGE_SET_TYPES: readonly string[] = /* @__PURE__ */ CHANGE_TYPES.concat(CHANGE_SET);

/** The listeners of one graph or view. Each is a subscription to the origin, served in this graph's terms. */
export class Feed<V, E> {
  readonly callbacks = new Callbacks(CHANGE_SET_TYPES, (type, handle) =>
    type === CHANGE_SET ? this.#give(CHANGE_SET_TYPES, handle) : this.#lend([type], handle),
  );
  readonly #origin: Origin<V, E>;
  readonly #listeners = {
    GraphListener: new Map<object, () => void>(),
    VertexSetListener: new Map<object, () => void>(),
  };
  readonly #streams = new Map<readonly string[], Observable<unknown>>();
  readonly #shared = new ReusableEvents<V, E>();

  constructor(origin: Origin<V, E>) {
    this.#origin = origin;
  }

  addListener(role: ListenerRole, listener: GraphListener<V, E>, immediate?: boolean): void {
    if (typeof listener !== 'object' || listener === null) {
      throw invalid(`add${role}`, 'the listener', listener, 'Pass an object, or use on()');
    }
    const listeners = this.#listeners[role];
    if (listeners.has(listener)) return;
    const call = (change: GraphChange<V, E>): void => listener[change.type]?.(change as never);
    const types = role === 'GraphListener' ? CHANGE_TYPES : VERTEX_TYPES;
    listeners.set(listener, immediate ? this.#observe(call) : this.#lend(types, call));
  }

  removeListener(role: ListenerRole, listener: object): void {
    this.#listeners[role].get(listener)?.();
    this.#listeners[role].delete(listener);
  }

  /** The same Observable for each list of types, so that it can be a dependency of a hook. */
  stream<T>(types: readonly string[]): Observable<T> {
    const stream =
      this.#streams.get(types) ??
      new Observable((subscriber) => this.#give(types, (payload) => subscriber.next(payload)));
    this.#streams.set(types, stream);
    return stream as Observable<T>;
  }

  /** Subscribes a listener that may keep what it gets. */
  #give(types: readonly string[], handle: (payload: unknown) => void): () => void {
    const own = (change: GraphChange<V, E>): GraphChange<V, E> => translate(this.#origin, change);
    return this.#origin.journal.changes.subscribe(types, (payload) =>
      handle(Array.isArray(payload) ? payload.map(own) : own(payload)),
    );
  }

  /** Subscribes a listener that gets a shared event while `reuseEvents` is on. */
  #lend(types: readonly string[], handle: (change: GraphChange<V, E>) => void): () => void {
    const origin = this.#origin;
    return origin.journal.changes.subscribe(types, (change: GraphChange<V, E>) =>
      handle(
        origin.journal.reuseEvents ? this.#shared.copy(change, origin.reversed) : translate(origin, change),
      ),
    );
  }

  #observe(handle: (change: GraphChange<V, E>) => void): () => void {
    let isActive = true;
    const hear = (change: GraphChange<V, E>): void => {
      if (isActive) handle(translate(this.#origin, change));
    };
    const stop = this.#origin.journal.observe({ applied: hear, reverted: hear }, 'user');
    return () => {
      isActive = false;
      stop();
    };
  }
}
