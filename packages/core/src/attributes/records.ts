/* An element with no attributes has no record. A record is frozen, and holds no `undefined`. */
import { invalid } from '../checks';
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
  throw invalid(method, 'the patch', patch, 'Pass a plain object of attributes, such as { label: "A" }');
}

/** The record with a patch merged in: the same object if that changes nothing. */
export function patched(
  record: AttributeRecord | undefined,
  patch: AttributeRecord,
): AttributeRecord | undefined {
  let [differs, deletes] = [false, false];
  for (const name of Object.keys(patch)) {
    differs ||= !Object.is(attributeOf(record, name), patch[name]);
    deletes ||= patch[name] === undefined;
  }
  if (!differs) return record;
  const merged = { ...record, ...patch };
  if (!deletes) return Object.freeze(merged);
  const entries = Object.entries(merged).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? Object.freeze(Object.fromEntries(entries)) : undefined;
}

/** The names whose values differ: those that `after` has, and then those that it lost. */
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
