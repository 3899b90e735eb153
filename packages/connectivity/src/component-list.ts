import type { SetView } from '@livegraph/core';
import { StableList } from './stable-list';

/** What a list needs to know of the components, by their numbers. */
export interface Listable<V> {
  all(): number[];
  exists(component: number): boolean;
  setOf(component: number): SetView<V>;
  /** The place of the component's earliest vertex in the graph's order. Its set must have been made. */
  rankOf(component: number): number;
}

/** The sets of all components in the order of their earliest vertices. After a change it sorts only what changed. */
export class ComponentList<V> {
  readonly #components: Listable<V>;
  #listed: number[] | undefined;
  readonly #stable = new StableList<SetView<V>>();
  #changed: number[] = [];
  readonly #isChanged: boolean[] = [];

  constructor(components: Listable<V>) {
    this.#components = components;
  }

  /** Takes over the array of a list of the same components, if that is up to date. */
  inherit(previous: ComponentList<V>): void {
    if (previous.#changed.length === 0) this.#stable.latest = previous.#stable.latest;
  }

  /** Notes that a component began, changed or ended. */
  touch(component: number): void {
    if (!this.#listed || this.#isChanged[component]) return;
    while (this.#isChanged.length < component) this.#isChanged.push(false);
    this.#isChanged[component] = true;
    this.#changed.push(component);
  }

  /** `isSettled` says that no transaction is open. */
  sets(isSettled: boolean): readonly SetView<V>[] {
    if (!this.#listed || this.#changed.length > 0) this.#stable.update(this.#list());
    if (isSettled) this.#stable.settle();
    return this.#stable.latest as readonly SetView<V>[];
  }

  #list(): SetView<V>[] {
    const components = this.#components;
    const fresh = this.#listed ? this.#changed.filter((each) => components.exists(each)) : components.all();
    for (const component of fresh) components.setOf(component);
    fresh.sort((a, b) => components.rankOf(a) - components.rankOf(b));
    const sets = this.#merge(fresh);
    for (const component of this.#changed) this.#isChanged[component] = false;
    this.#changed = [];
    return sets;
  }

  /** Lists the unchanged components, with the sorted `fresh` ones each in its place among them. */
  #merge(fresh: number[]): SetView<V>[] {
    const components = this.#components;
    const [old, oldSets, isChanged] = [this.#listed ?? [], this.#stable.latest ?? [], this.#isChanged];
    const listed: number[] = Array(old.length + fresh.length);
    const sets: SetView<V>[] = Array(listed.length);
    let [count, at] = [0, 0];
    for (let next = 0; next <= fresh.length; next++) {
      const rank = next < fresh.length ? components.rankOf(fresh[next]) : Infinity;
      for (; at < old.length; at++) {
        if (old[at] < isChanged.length && isChanged[old[at]]) continue;
        if (next < fresh.length && components.rankOf(old[at]) > rank) break;
        listed[count] = old[at];
        sets[count++] = oldSets[at];
      }
      if (next === fresh.length) break;
      listed[count] = fresh[next];
      sets[count++] = components.setOf(fresh[next]);
    }
    listed.length = sets.length = count;
    this.#listed = listed;
    return sets;
  }
}
