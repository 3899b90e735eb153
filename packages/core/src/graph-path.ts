import { describe } from './describe';
import { CycleError, InvalidArgumentError } from './errors';

/** A way through a graph. It has one vertex more than it has edges. */
export interface GraphPath<V, E> {
  readonly vertices: V[];
  readonly edges: E[];
  /** The sum of the edges' weights. */
  readonly weight: number;
}

const MAX_SPELLED_OUT = 50;

/** The error for a cycle, given each of its vertices once. */
export function cycleError<V>(method: string, cycle: V[], remedy = 'Remove one of its edges'): CycleError<V> {
  const shown = cycle.slice(0, MAX_SPELLED_OUT).map(describe);
  if (cycle.length > MAX_SPELLED_OUT) shown.push(`… ${cycle.length - MAX_SPELLED_OUT} more`);
  return new CycleError(`${method}: there is a cycle, ${shown.join(' → ')} → ${shown[0]}. ${remedy}.`, cycle);
}

/** The error for a weight with which no path is the shortest. */
export function negativeWeight(method: string, edge: unknown, weight: number): InvalidArgumentError {
  return new InvalidArgumentError(
    `${method}: the edge ${describe(edge)} has the negative weight ${weight}. Use weights from 0.`,
  );
}
