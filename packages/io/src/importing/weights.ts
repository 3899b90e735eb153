import { describe } from '@livegraph/core/internal';
import type { Draft, Fields } from './draft';
import type { ImportJob } from './job';

/** Whether the value is numeric. JSON has no infinity, and some programs write all numbers as strings. */
export function isWeight(value: unknown): boolean {
  if (typeof value === 'string')
    return /^[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|Infinity)$/.test(value);
  return typeof value === 'number' && !Number.isNaN(value);
}

/** Says that this value, though named as the weight, stays an attribute. */
export function warnOfOddWeight(job: ImportJob, value: unknown): void {
  job.warn(
    `A weight that is no number, first ${describe(value)}, was kept as an attribute. That edge weighs 1.`,
    'weight',
  );
}

/** The error for a `weight` option that names no attribute of any edge. */
export function noSuchWeight<V, E>(draft: Draft<V, E>, name: string): Error {
  const problem = `No edge has the attribute ${describe(name)}. Set weight to one that they have.`;
  return draft.blame('edge', draft.places[0], problem);
}

/** Moves each edge's weight out of its attributes, for the formats that write it as one of them. */
export function takeWeights<V, E>(
  draft: Draft<V, E>,
  options: { readonly weight?: string | undefined; readonly weighted?: boolean | undefined },
  job: ImportJob,
): void {
  const { weight: name = 'weight', weighted } = options;
  const { edgeAttributes, weights } = draft;
  draft.type = { ...draft.type, weighted: weighted ?? false };
  if (weighted === false) return;
  let isNamed = false;
  // Edges that share their attributes go on sharing them.
  let last: { fields: Fields; rest: Fields } | undefined;
  for (let index = 0; index < edgeAttributes.length; index++) {
    const fields = edgeAttributes[index];
    if (!fields || !Object.hasOwn(fields, name)) continue;
    isNamed = true;
    if (!isWeight(fields[name])) {
      warnOfOddWeight(job, fields[name]);
      continue;
    }
    if (last?.fields !== fields) {
      const { [name]: _, ...rest } = fields;
      last = { fields, rest };
    }
    weights[index] = Number(fields[name]);
    edgeAttributes[index] = last.rest;
  }
  if (last) draft.type = { ...draft.type, weighted: true };
  if (options.weight !== undefined && !isNamed && draft.edgeCount > 0) throw noSuchWeight(draft, name);
}
