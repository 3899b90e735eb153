/*
 * Mends the order after an arc that points backward. It searches forward from the arc's head and backward from its
 * tail, each in the order's own sequence, and stops when the two frontiers cross. Only what was scanned has to move.
 * The side that would have done less work goes next, so a large component is scanned only if it has to be.
 */
import { MinHeap } from '@livegraph/core/internal';
import { type Arcs, growTo } from '../arcs';
import type { Partition } from './partition';

/** One direction of the search. Its keys are labels, negated going backward. */
class Side {
  readonly heap = new MinHeap();
  /** By component: the last search that reached it. */
  readonly reachedIn: number[] = [];
  scanned: number[] = [];
  work = 0;
  /** The key of the other side's start, beyond which nothing matters. */
  limit = 0;
  readonly lists: number[][];
  readonly sign: number;

  constructor(lists: number[][], sign: number) {
    this.lists = lists;
    this.sign = sign;
  }
}

/** Finds whether an arc closes a cycle, and what it takes to make it point forward. */
export class OrderedSearch {
  /** Members and arcs scanned so far. */
  work = 0;
  readonly #partition: Partition;
  readonly #forward: Side;
  readonly #backward: Side;
  /** By component: the last search that found it on the new cycle. */
  readonly #onCycleIn: number[] = [];
  #search = 0;

  constructor(arcs: Arcs, partition: Partition) {
    this.#partition = partition;
    this.#forward = new Side(arcs.outgoing, 1);
    this.#backward = new Side(arcs.incoming, -1);
  }

  /** Whether a path leads from one component to a later one. */
  reaches(from: number, to: number): boolean {
    return this.#run(from, to, true);
  }

  /** Whether the latest search came to this component. */
  hasReached(component: number): boolean {
    const search = this.#search;
    return this.#forward.reachedIn[component] === search || this.#backward.reachedIn[component] === search;
  }

  /**
   * Reorders components as an arc from `tail` to the earlier `head` requires. The arc is not there yet. If it closes
   * a cycle, those on it merge; without `mayMerge` nothing changes then, and the result is false.
   */
  mend(tail: number, head: number, mayMerge: boolean): boolean {
    const [partition, forward, backward] = [this.#partition, this.#forward, this.#backward];
    const { labels, previous } = partition.order;
    const closesCycle = this.#run(head, tail, !mayMerge);
    if (closesCycle && !mayMerge) return false;
    const lastBehind = backward.heap.size > 0 ? backward.heap.top : 0;
    const lastAhead = forward.scanned.at(-1) ?? previous[head];
    const meeting = forward.heap.size > 0 && forward.heap.top === lastBehind ? [lastBehind] : [];
    const cycle = closesCycle
      ? [...meeting, ...this.#onCycle(forward, backward), ...this.#onCycle(backward, forward)]
      : [];
    const isOff = (component: number): boolean => this.#onCycleIn[component] !== this.#search;

    let anchor = labels[lastBehind] > labels[lastAhead] ? lastBehind : lastAhead;
    for (const component of [...backward.scanned, ...meeting, ...forward.scanned]) {
      if (component === anchor) anchor = previous[component];
      partition.lift(component);
    }
    const merged = closesCycle
      ? [cycle.reduce((a, b) => (partition.sizes[b] > partition.sizes[a] ? b : a))]
      : [];
    for (const component of cycle) if (component !== merged[0]) partition.dissolve(component, merged[0]);
    partition.place(anchor, [
      ...backward.scanned.filter(isOff).reverse(),
      ...merged,
      ...forward.scanned.filter(isOff),
    ]);
    return true;
  }

  /** Returns whether some component was reached from both ends. */
  #run(from: number, to: number, stopsAtCycle: boolean): boolean {
    const [forward, backward] = [this.#forward, this.#backward];
    const { weights } = this.#partition;
    this.#search++;
    this.#start(forward, from, to);
    this.#start(backward, to, from);
    let isJoined = false;
    while (forward.heap.topKey < -backward.heap.topKey && !(isJoined && stopsAtCycle)) {
      const goesForward =
        forward.work + weights[forward.heap.top] <= backward.work + weights[backward.heap.top];
      if (goesForward ? this.#scan(forward, backward) : this.#scan(backward, forward)) isJoined = true;
    }
    this.work += forward.work + backward.work;
    return isJoined;
  }

  #start(side: Side, component: number, goal: number): void {
    const { labels } = this.#partition.order;
    growTo(side.reachedIn, labels.length, 0);
    side.heap.size = side.work = 0;
    side.scanned = [];
    side.limit = side.sign * labels[goal];
    side.reachedIn[component] = this.#search;
    side.heap.push(component, side.sign * labels[component]);
  }

  #scan(side: Side, other: Side): boolean {
    const { componentOf, firstMember, nextMember, weights, order } = this.#partition;
    const { heap, lists, reachedIn, sign, limit } = side;
    const search = this.#search;
    const component = heap.pop();
    side.scanned.push(component);
    side.work += weights[component];
    let isJoined = false;
    for (let member = firstMember[component]; member; member = nextMember[member]) {
      const list = lists[member];
      for (let at = 0; at < list.length; at += 2) {
        const next = componentOf[list[at]];
        const key = sign * order.labels[next];
        if (key > limit || reachedIn[next] === search) continue;
        reachedIn[next] = search;
        heap.push(next, key);
        if (other.reachedIn[next] === search) isJoined = true;
      }
    }
    return isJoined;
  }

  /** Those that one side scanned, and that lead on to the other side. The last scanned are the nearest to it. */
  #onCycle(side: Side, other: Side): number[] {
    const { componentOf, firstMember, nextMember, sizes } = this.#partition;
    const [search, onCycleIn] = [this.#search, this.#onCycleIn];
    growTo(onCycleIn, sizes.length, 0);
    const isAcross = (component: number): boolean =>
      other.reachedIn[component] === search || onCycleIn[component] === search;
    const leadsAcross = (component: number): boolean => {
      for (let member = firstMember[component]; member; member = nextMember[member]) {
        const list = side.lists[member];
        for (let at = 0; at < list.length; at += 2) if (isAcross(componentOf[list[at]])) return true;
      }
      return false;
    };
    const found: number[] = [];
    for (let index = side.scanned.length - 1; index >= 0; index--) {
      const component = side.scanned[index];
      if (!isAcross(component) && !leadsAcross(component)) continue;
      onCycleIn[component] = search;
      found.push(component);
    }
    return found;
  }
}
