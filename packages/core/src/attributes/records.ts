/* An element with no attributes has no record. A record is frozen, and holds no `undefined`. */
import { describe } from '../describe';
import { InvalidArgumentError } from '../errors';
import { isPlainObject } from '../identity';
import type { AttributeRecord } from './types';

/** What users see in place of no record. */
export const NO_ATTRIBUTES: AttributeRecord = /* @__PURE__ */ Object.freeze({});

/** The record's own value, so that `constructor` and `__proto__` are names like any other. */
export function attributeOf(record: AttributeRecord | undefined, name: string): unknown {
  return record && Object.hasOwn(record, name) ? record[name] : undefined;
}

/** Checks a patch and copies it, so that no getter in it runs once the graph is being changed. */
export function readPatch(method: string, patch: unknown): AttributeRecord {
  if (isPlainObject(patch)) return { ...patch };
  const what =
    typeof patch === 'object' && patch ? `an instance of ${patch.constructor?.name}` : describe(patch);
  throw new InvalidArgumentError(
    `${method}: the patch is ${what}. Pass a plain object, such as { label: "A" }.`,
  );
}

/** The names that a patch would change, in its order. */
export function changedNames(record: AttributeRecord | undefined, patch: AttributeRecord): string[] {
  const names = Object.keys(patch);
  let count = 0;
  for (const name of names) if (!Object.is(attributeOf(record, name), patch[name])) names[count++] = name;
  return count === names.length ? names : names.slice(0, count);
}

/** The record with a patch merged in: the same object if that changes nothing. */
export function patched(
  record: AttributeRecord | undefined,
  patch: AttributeRecord,
  names = changedNames(record, patch),
): AttributeRecord | undefined {
  if (names.length === 0) return record;
  const merged: Record<string, unknown> = { ...record };
  for (const name of names) {
    const value = patch[name];
    if (value === undefined || name === '__proto__') return rebuilt({ ...record, ...patch });
    merged[name] = value;
  }
  return Object.freeze(merged);
}

/** Defines each name, where assigning `__proto__` would set the prototype, and leaves out those deleted. */
function rebuilt(merged: AttributeRecord): AttributeRecord | undefined {
  const entries = Object.entries(merged).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? Object.freeze(Object.fromEntries(entries)) : undefined;
}

/** The names whose values differ. */
export function differingNames(
  before: AttributeRecord = NO_ATTRIBUTES,
  after: AttributeRecord = NO_ATTRIBUTES,
): string[] {
  const names: string[] = [];
  for (const name of Object.keys(after))
    if (!Object.is(attributeOf(before, name), after[name])) names.push(name);
  for (const name of Object.keys(before)) if (!Object.hasOwn(after, name)) names.push(name);
  return names;
}

/** The patch that gives these names the values that they have in the record. */
export function patchOf(record: AttributeRecord | undefined, names: readonly string[]): AttributeRecord {
  return Object.fromEntries(names.map((name) => [name, attributeOf(record, name)]));
}
