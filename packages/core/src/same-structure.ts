import { sameKey } from './identity';

/** What `structuredClone` keeps of an object besides its kind, in an order that does not depend on its history. */
function partsOf(value: object): unknown[] {
  if (value instanceof Date) return [+value];
  if (value instanceof RegExp) return [String(value)];
  if (value instanceof Error) return [value.message];
  if (value instanceof Map || value instanceof Set) return [...value];
  if (value instanceof ArrayBuffer) return [new Uint8Array(value)];
  return Object.entries(value)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flat();
}

/** Whether two values have the same content, as a value and its structured clone do. Classes do not count. */
export function sameStructure(a: unknown, b: unknown): boolean {
  const kindOf = (value: unknown): string => Object.prototype.toString.call(value);
  const compared = new Map<unknown, Set<unknown>>();
  const waiting: [unknown, unknown][] = [[a, b]];
  for (const [ours, theirs] of waiting) {
    if (sameKey(ours, theirs) || compared.get(ours)?.has(theirs)) continue;
    if (typeof ours !== 'object' || ours === null || kindOf(ours) !== kindOf(theirs)) return false;
    compared.set(ours, (compared.get(ours) ?? new Set()).add(theirs));
    const [ourParts, theirParts] = [partsOf(ours), partsOf(Object(theirs))];
    if (ourParts.length !== theirParts.length) return false;
    for (const [index, part] of ourParts.entries()) waiting.push([part, theirParts[index]]);
  }
  return true;
}
