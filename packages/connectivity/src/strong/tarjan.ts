import { type Arcs, growTo } from '../arcs';

const OUTSIDE = 0;
const WAITING = -1;

/** Tarjan's algorithm on part of a graph, with the call stack kept in arrays. */
export class Tarjan {
  readonly #arcs: Arcs;
  /** By vertex: `OUTSIDE` the part or done, `WAITING`, or the lowest time of entry that it is known to reach. */
  readonly #lowest: number[] = [];

  constructor(arcs: Arcs) {
    this.#arcs = arcs;
  }

  /**
   * The strong components among the vertices, so that arcs point forward. It walks against the arcs, which gives
   * back an order that is already right unchanged.
   */
  componentsAmong(vertices: readonly number[]): number[][] {
    const { incoming } = this.#arcs;
    const lowest = this.#lowest;
    growTo(lowest, incoming.length, OUTSIDE);
    for (const vertex of vertices) lowest[vertex] = WAITING;
    const components: number[][] = [];
    const [path, entered, taken, open]: number[][] = [[], [], [], []];
    const enter = (vertex: number): void => {
      lowest[vertex] = open.push(vertex);
      path.push(vertex);
      entered.push(open.length);
      taken.push(0);
    };
    for (const root of vertices) {
      if (lowest[root] === WAITING) enter(root);
      while (path.length > 0) {
        const top = path.length - 1;
        const vertex = path[top];
        const list = incoming[vertex];
        let at = taken[top];
        // After a descent the same arc comes up again, and brings back what was found there.
        for (; at < list.length && lowest[list[at]] !== WAITING; at += 2) {
          const reached = lowest[list[at]];
          if (reached !== OUTSIDE && reached < lowest[vertex]) lowest[vertex] = reached;
        }
        taken[top] = at;
        if (at < list.length) {
          enter(list[at]);
          continue;
        }
        path.pop();
        taken.pop();
        if (entered.pop() !== lowest[vertex]) continue;
        const members = open.splice(lowest[vertex] - 1);
        for (const member of members) lowest[member] = OUTSIDE;
        components.push(members);
      }
    }
    return components;
  }
}
