import { cycleError } from '@livegraph/core/internal';
import type { Condensation } from './condense';
import type { IndexedGraph } from './indexed-graph';

/** Throws a `CycleError` with one cycle, if there is any. */
export function checkAcyclic<T>(method: string, graph: IndexedGraph<T>, { componentOf }: Condensation): void {
  const { nodes, offsets, targets } = graph;
  const stepInside = (node: number): number | undefined =>
    targets
      .slice(offsets[node], offsets[node + 1])
      .find((target) => componentOf[target] === componentOf[node]);
  let node = nodes.findIndex((_, index) => stepInside(index) !== undefined);
  if (node < 0) return;

  // A walk that stays inside a strong component has to meet itself.
  const walk = new Set<number>();
  for (; !walk.has(node); node = stepInside(node) as number) walk.add(node);
  const steps = [...walk];
  const cycle = steps.slice(steps.indexOf(node)).map((index) => nodes[index]);
  throw cycleError(method, cycle);
}
