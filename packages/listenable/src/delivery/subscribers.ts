import { EventEmitter } from 'eventemitter3';
import type { Dispatcher } from './dispatcher';

/** The name that is emitted at the end of each change set. */
export const CHANGE_SET = 'changed';

/** Events are numbered by position. A subscription hears those from `since` on. */
export interface Subscription {
  since: number;
  /** Missing once the subscription has ended. */
  handle: ((payload: never) => void) | undefined;
  readonly complete: (() => void) | undefined;
  readonly attach: () => void;
}

/** Who hears one sequence of events, each from the position at which they joined. */
export class Subscribers<T extends { type: string }> {
  readonly #dispatcher: Dispatcher;
  readonly #emitter = new EventEmitter();
  readonly #all = new Set<Subscription>();
  /** No subscription has a later `since`, so a rollback that stops short of it concerns none of them. */
  #latestSince = 0;
  /** How many ended subscriptions the emitter still has. */
  #ended = 0;
  /** Whether anyone has asked for whole sets. Emitting to nobody would slow each lone change. */
  #hasCollected = false;
  #isClosed = false;

  constructor(dispatcher: Dispatcher) {
    this.#dispatcher = dispatcher;
  }

  get size(): number {
    return this.#all.size;
  }

  /** Hands events of these types to `handle`; with `CHANGE_SET` among them, as an array for each set. */
  add<P extends T | T[]>(
    since: number,
    types: readonly string[],
    handle: (payload: P) => void,
    complete?: () => void,
  ): () => void {
    if (this.#isClosed) {
      complete?.();
      return () => {};
    }
    const collected: T[] | undefined = types.includes(CHANGE_SET) ? [] : undefined;
    if (collected) this.#hasCollected = true;
    const listener = (event?: T, position = 0, audience?: ReadonlySet<Subscription>): void => {
      const { handle: hear } = subscription;
      if (!hear || (event && !(audience ? audience.has(subscription) : position >= subscription.since)))
        return;
      try {
        if (!collected) hear(event as never);
        else if (event) collected.push(event);
        else if (collected.length > 0) hear(collected.splice(0) as never);
      } catch (error) {
        this.#dispatcher.report(error);
      }
    };
    const attach = (): void => {
      for (const type of types) this.#emitter.on(type, listener);
    };
    const subscription: Subscription = { since, handle, complete, attach };
    this.#all.add(subscription);
    this.#latestSince = since;
    attach();
    return () => this.#end(subscription);
  }

  /** Tells those who had joined by this position, or else just the `audience`. */
  tell(event: T, position: number, audience?: ReadonlySet<Subscription>): void {
    this.#emitter.emit(event.type, event, position, audience);
  }

  /** Hands over what was collected for those who take whole sets. */
  endSet(): void {
    if (this.#hasCollected) this.#emitter.emit(CHANGE_SET);
  }

  /** Moves those who joined after this position back to it, and returns them if there are any. */
  rewindTo(position: number): ReadonlySet<Subscription> | undefined {
    if (this.#latestSince <= position) return undefined;
    this.#latestSince = position;
    const late = [...this.#all].filter(({ since }) => since > position);
    for (const subscription of late) subscription.since = position;
    return new Set(late);
  }

  /** Ends all subscriptions, present and future, and completes their streams. */
  close(): void {
    const ended = [...this.#all];
    this.#isClosed = true;
    this.#all.clear();
    for (const subscription of ended) subscription.handle = undefined;
    for (const subscription of ended) subscription.complete?.();
  }

  /** The emitter's `off` copies all other listeners, so ended ones stay there, silent, until they are the majority. */
  #end(subscription: Subscription): void {
    subscription.handle = undefined;
    if (!this.#all.delete(subscription) || ++this.#ended <= this.#all.size) return;
    this.#ended = 0;
    this.#emitter.removeAllListeners();
    for (const { attach } of this.#all) attach();
  }
}
