import { CycleError } from '@livegraph/core';
import { describe } from '@livegraph/core/internal';
import type { Condensation } from './condense';
import type { IndexedGraph } from './indexed-graph';

const MAX_SPELLED_OUT = 50;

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
  const shown = cycle.slice(0, MAX_SPELLED_OUT).map(describe);
  if (cycle.length > MAX_SPELLED_OUT) shown.push(`… ${cycle.length - MAX_SPELLED_OUT} more`);
  throw new CycleError(
    `${method}: there is a cycle, ${shown.join(' → ')} → ${shown[0]}. Remove one of its edges.`,
    cycle,
  );
}
