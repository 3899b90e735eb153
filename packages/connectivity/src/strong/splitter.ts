/*
 * Splits a component that has lost an arc, if it must. A search from both ends looks for another path. If one side
 * runs dry, it is cut off and sorted by Tarjan's algorithm.
 *
 * The rest can break too, since its paths may have led through that side. Invariant: each vertex of the rest can be
 * reached from some entry, and reaches some exit, where those are the vertices next to what was taken away. So the
 * rest is one component just if a pivot reaches all entries, and all exits reach it.
 */
import { type Arcs, growTo } from '../arcs';
import type { Partition } from './partition';
import type { Tarjan } from './tarjan';

/** What cutting off a side costs besides its search, in arcs. */
const CUT_WORK = 16;

/** One direction of a breadth-first search. */
class Side {
  /** By vertex: the last search that reached it. */
  readonly reachedIn: number[] = [];
  queue: number[] = [];
  done = 0;
  work = 0;
  readonly lists: number[][];

  constructor(lists: number[][]) {
    this.lists = lists;
  }

  start(vertex: number, search: number): void {
    growTo(this.reachedIn, this.lists.length, 0);
    this.reachedIn[vertex] = search;
    this.queue = [vertex];
    this.done = this.work = 0;
  }

  /** The work that it will have done after its next step. */
  get nextWork(): number {
    return this.work + 1 + (this.lists[this.queue[this.done]].length >> 1);
  }
}

/** A vertex on the boundary of the rest, and whether it is an exit rather than an entry. */
type Gate = readonly [vertex: number, isExit: boolean];

/** Keeps components strong as arcs go. */
export class Splitter {
  /** Vertices and arcs visited so far. */
  work = 0;
  readonly #partition: Partition;
  readonly #tarjan: Tarjan;
  readonly #forward: Side;
  readonly #backward: Side;
  #search = 0;

  constructor(arcs: Arcs, partition: Partition, tarjan: Tarjan) {
    this.#partition = partition;
    this.#tarjan = tarjan;
    this.#forward = new Side(arcs.outgoing);
    this.#backward = new Side(arcs.incoming);
  }

  /** Called when the last arc from one member of a component to another has gone. */
  split(source: number, target: number): void {
    const { componentOf, weights } = this.#partition;
    const component = componentOf[source];
    // Past this, sorting all that is left is cheaper than going on.
    const budget = this.work + weights[component] / 2;
    const gates: Gate[] = [
      [target, false],
      [source, true],
    ];
    let pivot = target;
    for (let index = 0; index < gates.length; ) {
      const [gate, isExit] = gates[index];
      const dry =
        componentOf[gate] === component && (isExit ? this.#drySide(gate, pivot) : this.#drySide(pivot, gate));
      if (!dry) index++;
      else this.#cutOff(component, dry, gates);
      if (componentOf[pivot] !== component) {
        // All that was checked was checked against the old pivot.
        [pivot] = gates.find(([vertex]) => componentOf[vertex] === component) as Gate;
        this.work += gates.length;
        index = 0;
      }
      if (this.work > budget && index < gates.length) {
        this.#sortWhole(component);
        return;
      }
    }
  }

  /** Looks for a path inside one component. Returns the side that has run dry, if there is none. */
  #drySide(from: number, to: number): Side | undefined {
    if (from === to) return undefined;
    const [forward, backward] = [this.#forward, this.#backward];
    const search = ++this.#search;
    forward.start(from, search);
    backward.start(to, search);
    for (;;) {
      const side = forward.nextWork <= backward.nextWork ? forward : backward;
      if (this.#step(side, side === forward ? backward : forward)) return undefined;
      if (side.done === side.queue.length) return side;
    }
  }

  /** Returns whether it met the other side. */
  #step(side: Side, other: Side): boolean {
    const { componentOf } = this.#partition;
    const search = this.#search;
    const { reachedIn, queue } = side;
    const work = side.nextWork;
    this.work += work - side.work;
    side.work = work;
    const vertex = queue[side.done++];
    const list = side.lists[vertex];
    for (let at = 0; at < list.length; at += 2) {
      const next = list[at];
      if (reachedIn[next] === search || componentOf[next] !== componentOf[vertex]) continue;
      if (other.reachedIn[next] === search) return true;
      reachedIn[next] = search;
      queue.push(next);
    }
    return false;
  }

  /** Nothing leads from a dry forward side to the rest, so it goes behind that; a backward side goes before it. */
  #cutOff(component: number, side: Side, gates: Gate[]): void {
    const partition = this.#partition;
    const isForward = side === this.#forward;
    const pieces = this.#tarjan.componentsAmong(side.queue).map((members) => partition.gather(members));
    partition.place(isForward ? component : partition.order.previous[component], pieces);
    const { lists } = isForward ? this.#backward : this.#forward;
    for (const vertex of side.queue) {
      const list = lists[vertex];
      for (let at = 0; at < list.length; at += 2)
        if (partition.componentOf[list[at]] === component) gates.push([list[at], isForward]);
      this.work += list.length >> 1;
    }
    this.work += CUT_WORK;
  }

  #sortWhole(component: number): void {
    const partition = this.#partition;
    this.work += partition.weights[component];
    const pieces = this.#tarjan.componentsAmong(partition.membersOf(component));
    if (pieces.length === 1) return;
    const largest = pieces.reduce((a, b) => (b.length > a.length ? b : a));
    const anchor = partition.order.previous[component];
    partition.lift(component);
    partition.place(
      anchor,
      pieces.map((members) => (members === largest ? component : partition.gather(members))),
    );
  }
}
