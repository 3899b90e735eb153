import type { VertexKey } from './graph';

/** Whether the value is `null` or `undefined`, which are never vertices, edges or values. */
export function isAbsent(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

/** Equality as `Map` keys have it. */
export function sameKey(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/** What identifies the vertex in a `Map`. The user's function never sees an absent vertex. */
export function keyOf<V>(key: VertexKey<V> | undefined, vertex: V): unknown {
  return key === undefined || isAbsent(vertex) ? vertex : key(vertex);
}

/** Whether `a` and `b` name the same vertex. */
export function sameVertex<V>(key: VertexKey<V> | undefined, a: V, b: V): boolean {
  return sameKey(keyOf(key, a), keyOf(key, b));
}

/** Whether the value is an object of no class. One from another realm counts, so the prototype is told by its place. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}
