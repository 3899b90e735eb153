/* What the two kinds of attribute update have in common. An update stands for its `names` alone. */
import {
  type AttributeRecord,
  attributeOf,
  differingNames,
  isPlainObject,
  NO_ATTRIBUTES,
  patched,
  patchOf,
} from '@livegraph/core/internal';
import type { Update } from './change';

type AnyUpdate = Update<AttributeRecord>;

/** The update that undoes this one. */
export function invertUpdate<U extends AnyUpdate>(update: U): U {
  return { ...update, attributes: update.previous, previous: update.attributes };
}

/** The patch that makes the update. */
export function patchFor({ attributes, names }: AnyUpdate): AttributeRecord {
  return patchOf(attributes, names);
}

/** Deeper data counts as different, which also ends the walk of a cycle. */
const MAX_DEPTH = 32;

function isSameData(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true;
  const isAlike = Array.isArray(a)
    ? Array.isArray(b) && a.length === b.length
    : isPlainObject(a) && isPlainObject(b);
  if (!isAlike || depth === MAX_DEPTH) return false;
  const [ours, theirs] = [a, b] as AttributeRecord[];
  return Object.keys({ ...ours, ...theirs }).every((key) => isSameData(ours[key], theirs[key], depth + 1));
}

/** Whether the value for this name is the same in both records. Plain data that has been to a peer and back is a copy. */
export function agreeOn(
  name: string,
  a: AttributeRecord | undefined,
  b: AttributeRecord | undefined,
): boolean {
  return isSameData(attributeOf(a, name), attributeOf(b, name), 0);
}

/** The update, for just those names whose previous values the element still has. */
export function uncontestedUpdate<U extends AnyUpdate>(
  update: U,
  current: AttributeRecord | undefined,
): U | undefined {
  const names = update.names.filter((name) => agreeOn(name, current, update.previous));
  return names.length > 0 ? { ...update, names } : undefined;
}

/** One update for the two, if they have any effect. A value that someone else set between them is the one to go back to. */
export function mergeUpdates<U extends AnyUpdate>(first: U, second: U): U | undefined {
  const [firstNames, secondNames] = [new Set(first.names), new Set(second.names)];
  const onlyFirst = first.names.filter((name) => !secondNames.has(name));
  const continued = second.names.filter(
    (name) => firstNames.has(name) && agreeOn(name, first.attributes, second.previous),
  );
  const attributes = patched(second.attributes, patchOf(first.attributes, onlyFirst)) ?? NO_ATTRIBUTES;
  const previous =
    patched(second.previous, patchOf(first.previous, onlyFirst.concat(continued))) ?? NO_ATTRIBUTES;
  const names = differingNames(previous, attributes);
  if (names.length === 0) return undefined;
  const isAsAtFirst = differingNames(previous, first.previous).length === 0;
  return { ...second, attributes, previous: isAsAtFirst ? first.previous : previous, names };
}
