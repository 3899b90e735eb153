import type { Place } from '@livegraph/core/internal';
import type { Change } from '../changes/change';
import type { Dispatcher } from '../delivery/dispatcher';
import type { Follower, Following, Owner } from './change-source';

/** A follower's place in a list. It is emptied when the follower leaves, and swept out later. */
interface Seat<V, E> {
  follower: Follower<V, E> | undefined;
}

/** A change on its way to several views, of which one may read another that has yet to hear it. */
interface Round<V, E> {
  readonly waiting: Set<Seat<V, E>>;
  readonly tell: (follower: Follower<V, E>) => void;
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
  #round: Round<V, E> | undefined;

  constructor(dispatcher: Dispatcher) {
    this.#dispatcher = dispatcher;
  }

  add(follower: Follower<V, E>, owner: Owner): Following {
    const seat: Seat<V, E> = { follower };
    this.#seats[owner].push(seat);
    this.size++;
    const leave = (): void => {
      if (!seat.follower) return;
      seat.follower = undefined;
      const { index, view, user } = this.#seats;
      if (2 * --this.size > index.length + view.length + user.length) return;
      const isTaken = (each: Seat<V, E>): unknown => each.follower;
      this.#seats = { index: index.filter(isTaken), view: view.filter(isTaken), user: user.filter(isTaken) };
    };
    return Object.assign(leave, { hurry: () => this.#hurry(seat) });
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
    const outer = this.#round;
    const round =
      change && view.length > 1
        ? {
            waiting: new Set(view),
            tell: (follower: Follower<V, E>) => (tell as Tell<V, E>)(follower, change, versionBefore, place),
          }
        : undefined;
    this.#round = round;
    dispatcher.following++;
    try {
      for (let at = 0; at < total; at++) {
        const isView = at >= indexesEnd && at < viewsEnd;
        const seat = isView
          ? view[at - indexesEnd]
          : at < indexesEnd
            ? index[indexesEnd - 1 - at]
            : user[at - viewsEnd];
        if (isView && round && !round.waiting.delete(seat)) continue;
        try {
          if (seat.follower)
            (tell as Tell<V, E>)(seat.follower, change as Change<V, E>, versionBefore, place);
        } catch (error) {
          dispatcher.report(error);
        }
      }
    } finally {
      dispatcher.following--;
      this.#round = outer;
    }
  }

  #hurry(seat: Seat<V, E>): void {
    if (seat.follower && this.#round?.waiting.delete(seat)) this.#round.tell(seat.follower);
  }
}
