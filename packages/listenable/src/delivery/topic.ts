import { EventEmitter } from 'eventemitter3';
import type { Delivery, Dispatcher } from './dispatcher';
import { ReusableList } from './reusable-list';

/** The name under which a whole change set is emitted. */
export const CHANGE_SET = 'changed';

/** Events are numbered by position, from the topic's first. A subscription hears those from `since` on. */
interface Subscription<T> {
  readonly types: readonly string[];
  readonly handle: (payload: T | T[]) => void;
  readonly complete: (() => void) | undefined;
  since: number;
  isActive: boolean;
}

/** The inverse of a rolled-back event, for those who joined after it and so have seen its effect. */
interface Correction<T> {
  readonly event: T;
  readonly audience: readonly Subscription<T>[];
}

type Corrections<T> = Correction<T>[];

class ChangeSet<T extends { type: string }> implements Delivery {
  declare readonly topic: Topic<T>;
  declare readonly start: number;
  declare readonly end: number;
  declare readonly corrections: Corrections<T> | undefined;

  constructor(topic: Topic<T>, start: number, end: number, corrections: Corrections<T> | undefined) {
    this.topic = topic;
    this.start = start;
    this.end = end;
    this.corrections = corrections;
  }

  deliver(): void {
    this.topic.deliver(this);
  }
}

/** A sequence of events, from when they are recorded until each subscriber has heard its share. */
export class Topic<T extends { type: string }> {
  readonly #dispatcher: Dispatcher;
  readonly #emitter = new EventEmitter();
  readonly #subscriptions = new Set<Subscription<T>>();
  #changeSetSubscribers = 0;
  /** Events not yet delivered. The first is at position `#base`, and those from `#sealed` on can be retracted. */
  readonly #log = new ReusableList<T>();
  #base = 0;
  #sealed = 0;
  /** Those who subscribed after an event that can still be retracted. */
  #latecomers: Subscription<T>[] | undefined;
  #corrections: Corrections<T> | undefined;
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
    return this.position > this.#sealed ? this.#log.at(this.#log.length - 1) : undefined;
  }

  /** Hands later events of these types to `handle`, or with `CHANGE_SET`, an array for each change set. */
  subscribe<P extends T | T[]>(
    types: readonly string[],
    handle: (payload: P) => void,
    complete?: () => void,
  ): () => void {
    if (this.#isClosed) {
      complete?.();
      return () => {};
    }
    const subscription = { types, handle, complete, since: this.position, isActive: true } as Subscription<T>;
    const wantsSets = types.includes(CHANGE_SET);
    const listener = wantsSets
      ? (set: ChangeSet<T>): void => this.#callWithSet(subscription, set)
      : (event: T, position: number): void => {
          if (position >= subscription.since) this.#call(subscription, event);
        };
    for (const type of types) this.#emitter.on(type, listener);
    this.#subscriptions.add(subscription);
    if (wantsSets) this.#changeSetSubscribers++;
    if (this.position > this.#sealed) {
      this.#latecomers ??= [];
      this.#latecomers.push(subscription);
    }
    return () => {
      if (!this.#subscriptions.delete(subscription)) return;
      // The emitter finishes a running emit with the listeners it started with, hence the flag.
      subscription.isActive = false;

      if (wantsSets) this.#changeSetSubscribers--;
      for (const type of types) this.#emitter.off(type, listener);
    };
  }

  append(event: T): void {
    this.#log.push(event);
  }

  /** Takes back the last event. Subscribers who joined after it have seen its effect, and hear `inverse`. */
  retract(inverse: T): void {
    this.#log.pop();
    const { position } = this;
    const audience = this.#latecomers?.filter((subscription) => subscription.since > position);
    if (!audience?.length) return;
    for (const subscription of audience) subscription.since = position;
    this.#corrections ??= [];
    this.#corrections.push({ event: inverse, audience });
  }

  /** Queues the events since the last call as one change set. */
  seal(): void {
    const end = this.position;
    if (end === this.#sealed && this.#corrections === undefined) return;
    this.#dispatcher.enqueue(new ChangeSet(this, this.#sealed, end, this.#corrections));
    this.#sealed = end;
    this.#latecomers = undefined;
    this.#corrections = undefined;
  }

  deliver(set: ChangeSet<T>): void {
    if (set.corrections) this.#deliverCorrections(set.corrections);
    for (let position = set.start; position < set.end; position++) {
      const event = this.#log.at(position - this.#base);
      this.#emitter.emit(event.type, event, position);
    }
    if (this.#changeSetSubscribers > 0) this.#emitter.emit(CHANGE_SET, set);
    if (set.end !== this.position) return;
    this.#base = set.end;
    this.#log.clear();
  }

  /** Ends all subscriptions, present and future, and completes their streams. */
  close(): void {
    const ended = [...this.#subscriptions];
    this.#isClosed = true;
    this.#subscriptions.clear();
    this.#emitter.removeAllListeners();
    for (const subscription of ended) subscription.isActive = false;
    for (const subscription of ended) subscription.complete?.();
  }

  #deliverCorrections(corrections: Corrections<T>): void {
    for (const { event, audience } of corrections) {
      for (const subscription of audience)
        if (subscription.types.includes(event.type)) this.#call(subscription, event);
    }
  }

  #callWithSet(subscription: Subscription<T>, set: ChangeSet<T>): void {
    const start = Math.max(set.start, subscription.since);
    const heard = start < set.end ? this.#log.slice(start - this.#base, set.end - this.#base) : [];
    const corrections = set.corrections?.filter(({ audience }) => audience.includes(subscription));
    const events = corrections?.map(({ event }) => event).concat(heard) ?? heard;
    if (events.length > 0) this.#call(subscription, events);
  }

  #call(subscription: Subscription<T>, payload: T | T[]): void {
    if (!subscription.isActive) return;
    try {
      subscription.handle(payload);
    } catch (error) {
      this.#dispatcher.report(error);
    }
  }
}
