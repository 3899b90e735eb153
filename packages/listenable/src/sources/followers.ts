import type { Place } from '@livegraph/core/internal';
import type { Change } from '../changes/change';
import type { Dispatcher } from '../delivery/dispatcher';
import type { Follower, Owner } from './change-source';

/** A follower's place in a list. It is emptied when the follower leaves, and swept out later. */
interface Seat<V, E> {
  follower: Follower<V, E> | undefined;
}

type Tell<V, E> = (
  follower: Follower<V, E>,
  change: Change<V, E>,
  versionBefore: number,
  place?: Place<V, E>,
) => void;

// These are shared, since a closure would be allocated for each change.
const TELL: { readonly [Hook in keyof Follower<unknown, unknown>]-?: Tell<unknown, unknown> } = {
  opening: (follower) => follower.opening?.(),
  applied: (follower, change, versionBefore, place) => follower.applied?.(change, versionBefore, place),
  reverted: (follower, inverse, versionBefore, place) => follower.reverted?.(inverse, versionBefore, place),
  committing: (follower) => follower.committing?.(),
  closed: (follower) => follower.closed?.(),
};

/** Those who follow one source. What one of them throws is reported as a listener's error, and stops no other. */
export class Followers<V, E> {
  size = 0;
  readonly #dispatcher: Dispatcher;
  #seats: Record<Owner, Seat<V, E>[]> = { index: [], view: [], user: [] };

  constructor(dispatcher: Dispatcher) {
    this.#dispatcher = dispatcher;
  }

  add(follower: Follower<V, E>, owner: Owner): () => void {
    const seat: Seat<V, E> = { follower };
    this.#seats[owner].push(seat);
    this.size++;
    return () => {
      if (!seat.follower) return;
      seat.follower = undefined;
      const { index, view, user } = this.#seats;
      if (2 * --this.size > index.length + view.length + user.length) return;
      const isTaken = (each: Seat<V, E>): unknown => each.follower;
      this.#seats = { index: index.filter(isTaken), view: view.filter(isTaken), user: user.filter(isTaken) };
    };
  }

  opening(): void {
    if (this.size) this.#tell(TELL.opening);
  }

  applied(change: Change<V, E>, versionBefore: number, place?: Place<V, E>): void {
    if (this.size) this.#tell(TELL.applied, change, versionBefore, place);
  }

  reverted(inverse: Change<V, E>, versionBefore: number, place?: Place<V, E>): void {
    if (this.size) this.#tell(TELL.reverted, inverse, versionBefore, place);
  }

  committing(): void {
    if (this.size) this.#tell(TELL.committing);
  }

  closed(): void {
    if (this.size) this.#tell(TELL.closed);
  }

  /** Tells the indexes, latest first, then the views, and then the users'. Those who join meanwhile are not told. */
  #tell(tell: Tell<unknown, unknown>, change?: Change<V, E>, versionBefore = 0, place?: Place<V, E>): void {
    const dispatcher = this.#dispatcher;
    const { index, view, user } = this.#seats;
    const indexesEnd = index.length;
    const viewsEnd = indexesEnd + view.length;
    const total = viewsEnd + user.length;
    dispatcher.following++;
    try {
      for (let at = 0; at < total; at++) {
        const { follower } =
          at < indexesEnd
            ? index[indexesEnd - 1 - at]
            : at < viewsEnd
              ? view[at - indexesEnd]
              : user[at - viewsEnd];
        try {
          if (follower) (tell as Tell<V, E>)(follower, change as Change<V, E>, versionBefore, place);
        } catch (error) {
          dispatcher.report(error);
        }
      }
    } finally {
      dispatcher.following--;
    }
  }
}
