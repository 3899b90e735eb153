import { kindOf } from '../changes/kinds';
import { type ChangeSource, relaying } from './change-source';

/** The same changes, with every edge the other way round. */
export function reversedSource<V, E>(source: ChangeSource<V, E>): ChangeSource<V, E> {
  return {
    journal: source.journal,
    outbox: source.outbox,
    catchUp: source.catchUp,
    settle: (version) => source.settle(version),
    present(event, shared) {
      const change = source.present(event, shared);
      if (!shared) return kindOf(change).reverse(change);
      shared.reverse();
      return change;
    },
    follow: (follower, owner) =>
      source.follow(
        relaying(follower, (hear) => (change, versionBefore, place) => {
          hear(kindOf(change).reverse(change), versionBefore, place);
        }),
        owner,
      ),
  };
}

/** What an index can follow: a source, without the ways to listen. */
export type Followable<V, E> = Pick<ChangeSource<V, E>, 'journal' | 'follow' | 'settle'>;

/** Only the end of each change set: for a wrapper that may show the graph in any terms of its own. */
export function opaqueSource<V, E>(source: ChangeSource<V, E>): Followable<V, E> {
  return {
    journal: source.journal,
    settle: (version) => source.settle(version),
    follow: (follower, owner) => source.follow({ closed: () => follower.closed?.() }, owner),
  };
}
