import type { Graph } from '@livegraph/core';
import { requireChangeSource, settledVersionOf } from '../sources/registry';
import { CANCELLED, type Journal } from '../transaction/journal';
import { Entries, type Entry } from './entries';

/** Lets a listenable graph, with its views and indexes, be read as it was when this was made. */
export class Past<V, E> {
  /** The graph's version then. */
  readonly version: number;
  isBeingRead = false;
  readonly #journal: Journal<V, E>;
  readonly #entries: Entries<V, E>;
  readonly #since: Entry<V, E>[] = [];
  readonly #detach: () => void;

  /** It forgets by itself once there are more than `limit` changes to keep. */
  constructor(graph: Graph<V, E>, limit: number) {
    const { journal } = requireChangeSource<V, E>('Past', graph);
    const { log } = journal;
    this.version = settledVersionOf(graph);
    this.#journal = journal;
    this.#entries = new Entries(graph, journal.store);
    const committing = (): void => {
      if (this.#since.length + log.length > limit) this.forget();
      else
        for (const [at, change] of log.changes.entries())
          this.#since.push(this.#entries.hold(change, log.places[at]));
    };
    this.#detach = journal.follow({ committing }, 'index');
  }

  /** Whether it is any different from the present. */
  get differs(): boolean {
    return this.#since.length > 0;
  }

  /** Takes the changes back, reads, and rolls that back, which only immediate listeners hear. */
  read<T>(read: () => T): T {
    let value: T | undefined;
    this.isBeingRead = true;
    try {
      this.#journal.transact(() => {
        this.#entries.takeBack(this.#since);
        value = read();
        throw CANCELLED;
      });
    } finally {
      this.isBeingRead = false;
    }
    return value as T;
  }

  /** From now on it is the present. */
  forget(): void {
    this.#detach();
    this.#entries.release(this.#since.splice(0));
  }
}
