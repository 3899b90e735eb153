import { describe } from './describe';
import {
  InvalidArgumentError,
  NoSuchEdgeError,
  NoSuchVertexError,
  UnsupportedOperationError,
} from './errors';
import type { ConnectOptions, GraphType, ReadonlyGraph } from './graph';
import { isAbsent, sameVertex } from './identity';

/** The most vertices, and the most edges, in one graph: what a `Map` holds in V8. */
export const MAX_ELEMENTS = 16_777_216;

/** The error for a vertex that had to be in the graph. */
export function noSuchVertex(method: string, vertex: unknown): NoSuchVertexError {
  return new NoSuchVertexError(`${method}: ${describe(vertex)} is not a vertex of the graph. Add it first.`);
}

/** The error for an edge, named by itself or by its two ends, that had to be in the graph. */
export function noSuchEdge(method: string, ...edgeOrEnds: unknown[]): NoSuchEdgeError {
  const edge = edgeOrEnds.map(describe).join(' → ');
  return new NoSuchEdgeError(`${method}: the graph has no edge ${edge}. Add it first.`);
}

/** The error for a self-loop in a graph that allows none. */
export function forbiddenLoop(method: string, vertex: unknown): InvalidArgumentError {
  return new InvalidArgumentError(
    `${method}: the self-loop at ${describe(vertex)} is not allowed. Create the graph with allowsSelfLoops.`,
  );
}

/** The error for a graph that can hold no more. */
export function graphIsFull(elements: 'vertices' | 'edges'): UnsupportedOperationError {
  return new UnsupportedOperationError(
    `The graph is at its size limit of about 16.7 million ${elements}. Remove some, or split the graph.`,
  );
}

/** Refuses `null` and `undefined`. */
export function checkPresent(method: string, role: string, value: unknown): void {
  if (isAbsent(value)) {
    throw new InvalidArgumentError(
      `${method}: the ${role} is ${value}. Pass any value but null and undefined.`,
    );
  }
}

/** Refuses what cannot be called. */
export function checkFunction(method: string, role: string, value: unknown): void {
  if (typeof value !== 'function') {
    throw new InvalidArgumentError(`${method}: ${role} is ${describe(value)}. Pass a function.`);
  }
}

/** Refuses a limit that is neither a whole number from 0 nor `Infinity`. */
export function checkLimit(method: string, option: string, value: number): void {
  if (!(value >= 0 && Math.floor(value) === value)) {
    throw new InvalidArgumentError(
      `${method}: ${option} is ${describe(value)}. Pass a whole number from 0, or Infinity.`,
    );
  }
}

/** Refuses what is not a graph. */
export function checkGraph(method: string, graph: unknown): void {
  if (typeof (graph as Partial<ReadonlyGraph<unknown, unknown>> | undefined)?.vertexSet !== 'function') {
    throw new InvalidArgumentError(
      `${method}: ${describe(graph)} is not a graph. Pass a DefaultGraph, a view or an adapter.`,
    );
  }
}

/** Refuses a weight that the graph cannot store. */
export function checkWeight(method: string, type: GraphType, weight: number): void {
  if (typeof weight !== 'number' || Number.isNaN(weight)) {
    throw new InvalidArgumentError(
      `${method}: the weight is ${describe(weight)}. Pass a number other than NaN.`,
    );
  }
  if (!type.weighted) {
    throw new UnsupportedOperationError(
      `${method}: an unweighted graph cannot store the weight ${weight}. Create it with weighted: true.`,
    );
  }
}

/** Refuses absent ends and a forbidden self-loop, before any end is added. */
export function checkEnds<V, E>(method: string, graph: ReadonlyGraph<V, E>, source: V, target: V): void {
  checkPresent(method, 'source', source);
  checkPresent(method, 'target', target);
  if (!graph.getType().allowsSelfLoops && sameVertex(graph.getVertexKey(), source, target)) {
    throw forbiddenLoop(method, source);
  }
}

/** Refuses a `connect` call that cannot succeed, before any end is added. */
export function checkConnect<V, E>(
  graph: ReadonlyGraph<V, E>,
  source: V,
  target: V,
  options: ConnectOptions<E> | undefined,
): void {
  checkEnds('connect', graph, source, target);
  if (isAbsent(options)) return;
  if (typeof options !== 'object') {
    throw new InvalidArgumentError(`connect: the options are ${describe(options)}. Pass { edge, weight }.`);
  }
  if (options.edge !== undefined) checkPresent('connect', 'edge', options.edge);
  if (options.weight !== undefined && options.weight !== 1)
    checkWeight('connect', graph.getType(), options.weight);
}

/** Reads an iterable whole, so that one that throws, or is a live view, cannot leave a call half applied. */
export function toArray<T>(method: string, elements: Iterable<T>): T[] {
  // A string is iterable, but whoever passes one means a single element.
  if (typeof elements !== 'object' || typeof elements?.[Symbol.iterator] !== 'function') {
    throw new InvalidArgumentError(
      `${method}: ${describe(elements)} is not a collection. Put it in an array.`,
    );
  }
  return [...elements];
}
