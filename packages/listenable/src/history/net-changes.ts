import type { ChangeType } from '../changes/change';
import { elementOf, kindOf } from '../changes/kinds';
import type { Entry } from './entries';

/** The entries about an element that is in the graph: its addition, or else an update of each type. */
type Life<V, E> = Map<ChangeType | 'addition', Entry<V, E>>;

/** Entries reduced to each element's net change, in an order in which they can be taken back. */
export class NetChanges<V, E> {
  readonly entries = new Set<Entry<V, E>>();
  /** How many entries there are with each effect. */
  readonly counts = { adds: 0, removes: 0, updates: 0 };
  readonly #lives = { vertex: new Map<unknown, Life<V, E>>(), edge: new Map<unknown, Life<V, E>>() };
  readonly #drop: (entry: Entry<V, E>) => void;

  /** `drop` gets each entry that is no longer needed. */
  constructor(drop: (entry: Entry<V, E>) => void = () => {}) {
    this.#drop = drop;
  }

  add(entry: Entry<V, E>): void {
    const { change } = entry;
    const kind = kindOf(change);
    const lives = this.#lives[kind.about];
    const key = entry.pin ?? elementOf(change);
    const known = lives.get(key);
    const goesOn = known && kind.effect !== 'adds' && ![...known.values()].some((each) => each.isReplaced);
    const life: Life<V, E> = goesOn ? known : new Map();
    const addition = life.get('addition');
    if (kind.effect === 'adds') life.set('addition', this.#keep(entry));
    else if (addition) {
      // Taking back the addition takes an update with it, and a removal leaves nothing to take back.
      this.#drop(entry);
      if (kind.effect === 'removes') this.#discard(addition);
    } else if (kind.effect === 'updates') {
      const earlier = life.get(change.type);
      const merged = earlier ? kind.merge(earlier.change, change) : change;
      if (earlier) this.#discard(earlier);
      if (merged) life.set(change.type, this.#keep({ ...entry, change: merged }));
      else if (life.delete(change.type)) this.#drop(entry);
    } else this.#keep(entry);
    if (kind.effect === 'removes' || life.size === 0) lives.delete(key);
    else lives.set(key, life);
  }

  #keep(entry: Entry<V, E>): Entry<V, E> {
    this.entries.add(entry);
    this.counts[kindOf(entry.change).effect]++;
    return entry;
  }

  #discard(entry: Entry<V, E>): void {
    this.entries.delete(entry);
    this.counts[kindOf(entry.change).effect]--;
    this.#drop(entry);
  }
}
