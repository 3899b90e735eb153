import type { Place } from '@livegraph/core/internal';
import type { Change } from '../changes/change';
import type { Outbox } from '../delivery/outbox';
import type { ReusableEvents } from '../delivery/reusable-events';
import type { Journal } from '../transaction/journal';

/**
 * Hears a change at once. The change is valid only during the call, and must not be written to or handed on.
 *
 * `versionBefore` is the version that this change alone led on from, or `NaN` if more than that may have happened.
 * `place` says how the store held an element that is now removed.
 */
export type HearChange<V, E> = (change: Change<V, E>, versionBefore: number, place?: Place<V, E>) => void;

/** State that follows a source change by change, inside transactions too. */
export interface Follower<V, E> {
  /** A call that may change the graph begins. */
  opening?(): void;
  applied?: HearChange<V, E>;
  /** The latest change was rolled back, by this inverse. */
  reverted?: HearChange<V, E>;
  /** The outermost transaction is over, and the undo log still holds it. */
  committing?(): void;
  /** Its change set is queued, and the store has been tidied. */
  closed?(): void;
}

/** The function that removes a follower. */
export interface Following {
  (): void;
  /** For a view that is read while a change is on its way to it: tells it that change now, out of turn. */
  hurry(): void;
}

/** The order in which followers hear. Each is then up to date when a predicate or a listener after it asks. */
export type Owner = 'index' | 'view' | 'user';

/** The changes of one graph or view, in its own terms. A view is a source over another. */
export interface ChangeSource<V, E> {
  /** The transactions, which all views of one graph share. */
  readonly journal: Journal<V, E>;
  /** Where listeners subscribe. Views that show each change as one change share it, and so keep one order. */
  readonly outbox: Outbox<Change<V, E>>;
  /** An event of the outbox in this source's terms: written into `shared` if that is given, or else safe to keep. */
  present(event: Change<V, E>, shared?: ReusableEvents<V, E>): Change<V, E>;
  /** Its graph's version, not counting what was rolled back since the last change that stayed. */
  settle(version: number): number;
  follow(follower: Follower<V, E>, owner: Owner): Following;
  /** Emits what it still owes, so that a listener who joins next does not hear it. */
  catchUp?(): void;
}

/** A follower that hears transactions begin and end when `follower` would, and takes changes through `relay`. */
export function relaying<V, E>(
  follower: Follower<V, E>,
  relay: (hear: HearChange<V, E>) => HearChange<V, E>,
): Follower<V, E> {
  return {
    opening: follower.opening?.bind(follower),
    applied: follower.applied && relay(follower.applied.bind(follower)),
    reverted: follower.reverted && relay(follower.reverted.bind(follower)),
    committing: follower.committing?.bind(follower),
    closed: follower.closed?.bind(follower),
  };
}
