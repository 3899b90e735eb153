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
  // Objects from another realm are plain too, so the prototype is known by its place and not by identity.
  const prototype = Object.getPrototypeOf(value);
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null) return false;
  return Object.values(value).every((item) => item === undefined || isJsonValue(item, depthLeft - 1));
}
