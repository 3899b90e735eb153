import { type Graph, UnsupportedOperationError } from '@livegraph/core';
import { type GraphStore, type Place, type Revival, storeUnder, tidy } from '@livegraph/core/internal';
import { type Change, copyChange } from '../changes/change';
import { invertChange } from '../changes/kinds';
import { type BatchOptions, readOptions, type SetContext } from '../delivery/context';
import type { Dispatcher } from '../delivery/dispatcher';
import { Outbox } from '../delivery/outbox';
import type { ReusableEvents } from '../delivery/reusable-events';
import type { ChangeSource, Follower, Following, Owner } from '../sources/change-source';
import { Followers } from '../sources/followers';
import { EventMaker } from './event-maker';
import { Gauge } from './gauge';
import { Rules } from './rules';
import { UndoLog } from './undo-log';

/** Thrown inside a transaction to roll it back without an error. The transaction then gives `undefined`. */
export const CANCELLED: unique symbol = Symbol('cancelled');

/** How things stood at some point of a transaction, for rolling back to it. */
export interface Mark {
  readonly logged: number;
  readonly unheard: number;
  readonly settledVersion: number;
  readonly revision: number;
}

/** The transactions of one listenable graph, and the source of its changes. */
export class Journal<V, E> implements ChangeSource<V, E> {
  readonly dispatcher: Dispatcher;
  readonly outbox: Outbox<Change<V, E>>;
  readonly log: UndoLog<V, E>;
  readonly gauge: Gauge;
  /** Missing under a graph of the user's own. */
  readonly store: GraphStore<V, E> | undefined;
  readonly events: EventMaker<V, E>;
  readonly rules: Rules<V, E>;
  /** Records what a call did before it threw. It is needed only if the gauge has moved. */
  unrecorded: (() => unknown) | undefined;
  readonly #followers: Followers<V, E>;
  /** The context for the outermost transaction that is about to open. */
  #nextContext: SetContext | undefined;
  /** Why a rollback stopped short of `start`, unless an outer one has got there since. */
  #stuck: { readonly error: unknown; readonly start: number } | undefined;

  constructor(graph: Graph<V, E>, dispatcher: Dispatcher) {
    this.dispatcher = dispatcher;
    this.outbox = new Outbox(dispatcher);
    this.store = storeUnder(graph);
    this.log = new UndoLog(graph, this.store);
    this.gauge = new Gauge(graph, this.store);
    this.#followers = new Followers(dispatcher);
    this.rules = new Rules(dispatcher);
    this.events = new EventMaker(this.outbox);
  }

  get journal(): this {
    return this;
  }

  /** Whether no transaction or delivery is running, and nothing judges or follows changes at once. */
  get isAtRest(): boolean {
    return !this.#followers.size && !this.rules.size && !this.dispatcher.isBusy && !this.dispatcher.following;
  }

  get hasFollowers(): boolean {
    return this.#followers.size > 0;
  }

  settle(version: number): number {
    return this.gauge.settle(version);
  }

  present(event: Change<V, E>, shared?: ReusableEvents<V, E>): Change<V, E> {
    return shared ? shared.copy(event) : this.events.keep(event);
  }

  follow(follower: Follower<V, E>, owner: Owner): Following {
    return this.#followers.add(follower, owner);
  }

  /** Runs a call that opens a transaction. If that is the outermost, it gets this context. */
  withContext<T>(context: SetContext | undefined, call: () => T): T {
    const { dispatcher } = this;
    if (!context || dispatcher.depth > 0) return call();
    this.#nextContext = dispatcher.defaultContext.isUndoable ? context : { ...context, isUndoable: false };
    try {
      return call();
    } finally {
      this.#nextContext = undefined;
    }
  }

  /** Like `withContext`, for a user's options. */
  withOptions<T>(method: string, options: BatchOptions | undefined, call: () => T): T {
    return this.withContext(options === undefined ? undefined : readOptions(method, options), call);
  }

  /** Runs `edit` all or nothing. The outermost transaction delivers the events. */
  transact<T>(edit: () => T): T {
    const { dispatcher, store } = this;
    if (dispatcher.following) {
      throw new UnsupportedOperationError(
        dispatcher.isAskingPredicate
          ? 'A predicate may not change the graph. Make the change in a listener.'
          : 'An immediate listener may not change the graph. Add the listener without { immediate: true }.',
      );
    }
    if (this.unrecorded) this.#finishRecording();
    const mark = this.mark();
    const start = mark.logged;
    const isOutermost = dispatcher.depth === 0;
    if (isOutermost) dispatcher.open = this.#nextContext ?? dispatcher.defaultContext;
    this.#nextContext = undefined;
    let result: T | undefined;
    let refusal: [error: unknown] | undefined;
    // The counts go up and down with no call beside them, which could overflow the stack and leave them up.
    dispatcher.depth++;
    if (store) store.holds++;
    try {
      try {
        this.tellOpening();
        const value = edit();
        if (isOutermost && this.rules.size && dispatcher.open.shown?.cause === 'edit') {
          this.rules.apply(this.log.changes, start);
        }
        result = value;
      } catch (error) {
        if (error !== CANCELLED) refusal = [error];
        try {
          this.rollBackTo(mark);
        } catch (failure) {
          // What cannot be undone stays in the log, so listeners still hear what the graph holds.
          if (this.log.changes.length > start) this.#stuck = { error: failure, start };
        }
      } finally {
        if (store) store.holds--;
      }
      if (isOutermost) this.commit();
    } finally {
      if (--dispatcher.depth === 0) this.unrecorded = undefined;
    }
    if (refusal && (dispatcher.depth > 0 || dispatcher.isDelivering)) throw refusal[0];
    // The outermost call throws it after delivery, together with any errors of listeners.
    dispatcher.drain(refusal);
    return result as T;
  }

  /** Takes a change that the backing graph has just made, with what the undo log keeps of it. */
  record(change: Change<V, E>, place: Revival | undefined): void {
    const versionBefore = this.gauge.stop();
    this.log.push(change, place);
    this.outbox.append(change);
    // A store that does not know the element has changed another.
    const isAsSaid = !this.store || place !== undefined;
    this.#followers.applied(change, isAsSaid ? versionBefore : Number.NaN, place as Place<V, E>);
  }

  /** Delivers the last change of a call that was made at rest, with no transaction. */
  announce(change: Change<V, E>): void {
    this.outbox.append(change);
    this.outbox.seal();
    this.dispatcher.drain();
  }

  tellOpening(): void {
    this.#followers.opening();
  }

  mark(): Mark {
    const { unheard, settledVersion } = this.gauge;
    return { logged: this.log.length, unheard, settledVersion, revision: this.store?.revision ?? 0 };
  }

  rollBackTo({ logged: start, unheard, settledVersion, revision }: Mark): void {
    const { log, gauge, store } = this;
    this.#finishRecording();
    while (log.length > start) {
      const inverse = invertChange(log.changes[log.length - 1]);
      gauge.start();
      const place = log.revertLast(inverse);
      const versionBefore = gauge.stop();
      this.outbox.retract(copyChange(inverse));
      log.pop();
      // After an unheard change, the inverse may have met another element than it describes.
      const isExact = gauge.unheard === unheard;
      if (isExact && log.length === start) {
        gauge.goBackTo(settledVersion);
        if (store) store.revision = revision;
      }
      this.#followers.reverted(inverse, isExact ? versionBefore : Number.NaN, place);
    }
    if (this.#stuck && this.#stuck.start >= start) this.#stuck = undefined;
  }

  /** Queues what the log holds as one change set. */
  commit(): void {
    if (this.#stuck) this.dispatcher.raise(this.#stuck.error);
    this.#stuck = undefined;
    this.outbox.seal();
    this.#followers.committing();
    this.log.clear();
    if (this.store) tidy(this.store);
    this.#followers.closed();
  }

  #finishRecording(): void {
    if (this.gauge.hasMoved) this.unrecorded?.();
    this.unrecorded = undefined;
  }
}
