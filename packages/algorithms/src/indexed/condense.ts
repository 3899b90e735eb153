import type { IndexedGraph } from './indexed-graph';

/** Strong components, numbered so that edges never lead to a higher number. */
export interface Condensation {
  readonly componentOf: Int32Array;
  /** Each component's nodes, in rising order. */
  readonly members: number[][];
}

const UNASSIGNED = -1;

/** Tarjan's algorithm, with the call stack kept in arrays. */
export function condense({ nodes, offsets, targets }: IndexedGraph<unknown>): Condensation {
  const componentOf = new Int32Array(nodes.length).fill(UNASSIGNED);
  const entered = new Int32Array(nodes.length);
  const lowest = new Int32Array(nodes.length);
  const nextEdge = offsets.slice();
  const path: number[] = [];
  const open: number[] = [];
  const members: number[][] = [];
  let clock = 0;
  const enter = (node: number): void => {
    entered[node] = lowest[node] = ++clock;
    path.push(node);
    open.push(node);
  };
  for (let root = 0; root < nodes.length; root++) {
    if (entered[root] === 0) enter(root);
    while (path.length > 0) {
      const node = path[path.length - 1];
      if (nextEdge[node] < offsets[node + 1]) {
        const target = targets[nextEdge[node]];
        // After a descent the same edge comes up again, and brings back what the target found.
        if (entered[target] === 0) {
          enter(target);
          continue;
        }
        if (componentOf[target] === UNASSIGNED) lowest[node] = Math.min(lowest[node], lowest[target]);
        nextEdge[node]++;
        continue;
      }
      path.pop();
      if (lowest[node] !== entered[node]) continue;
      while (componentOf[node] === UNASSIGNED) componentOf[open.pop() as number] = members.length;
      members.push([]);
    }
  }
  for (let node = 0; node < nodes.length; node++) members[componentOf[node]].push(node);
  return { componentOf, members };
}
