import { kindOf } from '../changes/kinds';
import type { Entries, Entry } from './entries';
import { NetChanges } from './net-changes';
import { hasNoEffect } from './no-effect';

const BALANCE = { adds: 1, removes: -1, updates: 0 };

/** The changes of a step that may still grow. A `net` one keeps only each element's net change, and any other all. */
export class Draft<V, E> {
  readonly label: string | undefined;
  /** Whether the changes left the graph other than it was, when the last of them came. */
  hasEffect = false;
  readonly #entries: Entries<V, E>;
  readonly #all: Entry<V, E>[] | undefined;
  #net: NetChanges<V, E> | undefined;
  /** How many of `#all` the net changes have had. */
  #netted = 0;
  /** How many more elements were added than removed. */
  #balance = 0;

  constructor(entries: Entries<V, E>, keeps: 'net' | 'all', label?: string) {
    this.label = label;
    this.#entries = entries;
    if (keeps === 'all') this.#all = [];
    else this.#net = new NetChanges((entry) => entries.release([entry]));
  }

  /** The entries to take back, last first. */
  get entries(): Entry<V, E>[] {
    return this.#all ?? [...(this.#net?.entries ?? [])];
  }

  /** Takes over entries, which it will release if it drops them. */
  add(entries: readonly Entry<V, E>[]): void {
    const all = this.#all;
    for (const entry of entries) {
      this.#balance += BALANCE[kindOf(entry.change).effect];
      if (all) all.push(entry);
      else this.#net?.add(entry);
    }
  }

  /** Works out `hasEffect`, while the graph is as the changes left it. */
  assess(): void {
    const all = this.#all;
    // Most steps are told by a count, and never need their net changes.
    this.hasEffect = this.#balance !== 0 || all?.length === 1;
    if (this.hasEffect) return;
    this.#net ??= new NetChanges();
    while (all && this.#netted < all.length) this.#net.add(all[this.#netted++]);
    this.hasEffect = !hasNoEffect(this.#entries, this.#net);
  }
}
