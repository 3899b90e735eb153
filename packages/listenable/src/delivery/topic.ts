import { EventEmitter } from 'eventemitter3';
import type { Dispatcher } from './dispatcher';
import { emptyList } from './empty-list';

/** The name that is emitted at the end of each change set. */
export const CHANGE_SET = 'changed';

/** Events are numbered by position, from the topic's first. A subscription hears those from `since` on. */
interface Subscription {
  since: number;
  /** Missing once the subscription has ended. */
  handle: ((payload: never) => void) | undefined;
  readonly complete: (() => void) | undefined;
  readonly attach: () => void;
}

/** The inverse of a rolled-back event, for those who joined after it and so have seen its effect. */
type Correction<T> = [event: T, audience: Subscription[]];

/** A sequence of events, from when they are recorded until each subscriber has heard its share. */
export class Topic<T extends { type: string }> {
  readonly #dispatcher: Dispatcher;
  readonly #emitter = new EventEmitter();
  readonly #subscriptions = new Set<Subscription>();
  /** Recent events, with `undefined` after each change set. Those after the last one can be retracted. */
  readonly #log: (T | undefined)[] = [];
  /** The position of the log's first entry, and the index of the next one to deliver. */
  #base = 0;
  #delivered = 0;
  #corrections: Correction<T>[] | undefined;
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

  get hasSubscribers(): boolean {
    return this.#subscriptions.size > 0;
  }

  /** Whether all events so far have been delivered. */
  get isDrained(): boolean {
    return this.#log.length === 0;
  }

  /** The position of the next event. */
  get position(): number {
    return this.#base + this.#log.length;
  }

  /** The latest event, if it can still be retracted. */
  get last(): T | undefined {
    return this.#log.at(-1);
  }

  /** Hands later events of these types to `handle`; with `CHANGE_SET` among them, as an array for each set. */
  subscribe<P extends T | T[]>(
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
    const listener = (event?: T, position = 0, audience?: Subscription[]): void => {
      const { handle: hear, since } = subscription;
      if (!hear || (event && !(audience ? audience.includes(subscription) : position >= since))) return;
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
    const subscription: Subscription = { since: this.position, handle, complete, attach };
    this.#subscriptions.add(subscription);
    this.#latestSince = this.position;
    attach();
    return () => this.#end(subscription);
  }

  append(event: T): void {
    this.#log.push(event);
  }

  /** Takes back the last event. Subscribers who joined after it have seen its effect, and hear `inverse`. */
  retract(inverse: T): void {
    this.#log.pop();
    if (this.#latestSince <= this.position) return;
    this.#latestSince = this.position;
    const audience = [...this.#subscriptions].filter(({ since }) => since > this.position);
    for (const subscription of audience) subscription.since = this.position;
    this.#corrections ??= [];
    this.#corrections.push([inverse, audience]);
  }

  /** Queues the events since the last call as one change set. */
  seal(): void {
    const corrections = this.#corrections;
    if (corrections) this.#queueCorrections(corrections);
    else if (!this.last) return;
    this.#log.push(undefined);
    this.#dispatcher.enqueue(this.#deliverNextSet);
  }

  /** Ends all subscriptions, present and future, and completes their streams. */
  close(): void {
    const ended = [...this.#subscriptions];
    this.#isClosed = true;
    this.#subscriptions.clear();
    for (const subscription of ended) subscription.handle = undefined;
    for (const subscription of ended) subscription.complete?.();
  }

  /** The emitter's `off` copies all other listeners, so ended ones stay there, silent, until they are the majority. */
  #end(subscription: Subscription): void {
    subscription.handle = undefined;
    if (!this.#subscriptions.delete(subscription) || ++this.#ended <= this.#subscriptions.size) return;
    this.#ended = 0;
    this.#emitter.removeAllListeners();
    for (const { attach } of this.#subscriptions) attach();
  }

  #queueCorrections(corrections: Correction<T>[]): void {
    this.#corrections = undefined;
    this.#dispatcher.enqueue(() => {
      for (const [event, audience] of corrections) this.#emitter.emit(event.type, event, 0, audience);
    });
  }

  /** One function for all change sets, so that queueing one allocates nothing. */
  readonly #deliverNextSet = (): void => {
    const log = this.#log;
    for (let event = log[this.#delivered]; event; event = log[++this.#delivered]) {
      this.#emitter.emit(event.type, event, this.#base + this.#delivered);
    }
    if (this.#hasCollected) this.#emitter.emit(CHANGE_SET);
    if (++this.#delivered < log.length) return;
    this.#base += log.length;
    this.#delivered = 0;
    emptyList(log);
  };
}
