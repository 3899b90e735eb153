import { InvalidArgumentError } from '@livegraph/core';
import { describe, toArray } from '@livegraph/core/internal';
import type { Change, GraphChange } from './change';
import { CHANGE_TYPES, invertChange } from './kinds';

/** Reads a user's changes whole, refusing anything that is not one. */
export function readChanges<V, E>(method: string, changes: Iterable<Change<V, E>>): Change<V, E>[] {
  const all = toArray(method, changes);
  for (const change of all) {
    if (CHANGE_TYPES.includes(change?.type)) continue;
    throw new InvalidArgumentError(
      `${method}: ${describe(change)} is not a change. Its type must be one of ${CHANGE_TYPES.join(', ')}.`,
    );
  }
  return all;
}

/** The changes that undo `changes`: the inverse of each, last first. */
export function invertChanges<V, E>(changes: Iterable<GraphChange<V, E>>): GraphChange<V, E>[] {
  return readChanges('invertChanges', changes).map(invertChange).reverse();
}
