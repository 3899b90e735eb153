import { InvalidArgumentError } from '@livegraph/core';
import { describe } from '@livegraph/core/internal';
import { EndpointPair } from './endpoint-pair';

/** A pair with the ordering of a directed or undirected graph. */
export function pairOf<N>(directed: boolean, u: N, v: N): EndpointPair<N> {
  return directed ? EndpointPair.ordered(u, v) : EndpointPair.unordered(u, v);
}

/** Whether the value is a pair with the graph's ordering. No other can be one of its edges. */
export function fits<N>(directed: boolean, value: unknown): value is EndpointPair<N> {
  return value instanceof EndpointPair && value.isOrdered() === directed;
}

/** Refuses what `fits` does not accept. */
export function checkFits<N>(
  method: string,
  directed: boolean,
  value: unknown,
): asserts value is EndpointPair<N> {
  if (fits(directed, value)) return;
  const [kind, factory] = directed ? ['a directed', 'ordered'] : ['an undirected', 'unordered'];
  throw new InvalidArgumentError(
    `${method}: ${describe(value)} cannot be an edge of ${kind} graph. Use EndpointPair.${factory}.`,
  );
}

/** Turns a pair that went through `structuredClone` or JSON back into one. Other values are returned as they are. */
export function revive(value: unknown): unknown {
  if (value instanceof EndpointPair) return value;
  const { u, v, ordered } = Object(value) as { u?: unknown; v?: unknown; ordered?: unknown };
  return typeof ordered === 'boolean' ? pairOf(ordered, u, v) : value;
}

/**
 * Reads the arguments of a method that takes two nodes or one pair, then `extra` more, as two nodes and the rest.
 * The count decides, so that pairs can be nodes too.
 */
export function readEnds<N, T = never>(
  method: string,
  directed: boolean,
  args: unknown[],
  extra = 0,
): [N, N, T] {
  const [first, second] = args;
  if (args.length > 1 + extra || (args.length > 1 && !(first instanceof EndpointPair)))
    return args as [N, N, T];
  checkFits<N>(method, directed, first);
  return [first.nodeU(), first.nodeV(), second as T];
}
