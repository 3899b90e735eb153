import { isPlainObject } from '@livegraph/core/internal';

/** What JSON can hold. */
export type JsonValue = string | number | boolean | null | JsonValue[] | { [key: string]: JsonValue };

/** Whether the value is an object other than an array. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Whether the value comes back the same from JSON text. A cycle fails by its depth. */
export function isJsonValue(value: unknown, depthLeft: number): value is JsonValue {
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value !== 'object' || value === null)
    return value === null || typeof value === 'string' || typeof value === 'boolean';
  if (depthLeft === 0) return false;
  if (Array.isArray(value)) return [...value].every((item) => isJsonValue(item, depthLeft - 1));
  if (!isPlainObject(value)) return false;
  return Object.values(value).every((item) => item === undefined || isJsonValue(item, depthLeft - 1));
}

/** A copy without the fields that are `undefined`, which a parsed document may have. */
export function definedIn(record: Record<string, unknown>): Record<string, unknown> {
  const copy = { ...record };
  for (const name of Object.keys(copy)) if (copy[name] === undefined) delete copy[name];
  return copy;
}
