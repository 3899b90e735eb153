import type { ImportError } from '@livegraph/core';
import { describe } from '@livegraph/core/internal';
import { Draft } from '../draft';
import type { ImportJob } from '../import-job';
import type { ImportOptions } from '../options';
import { faultAtPath, type JsonPath } from './json-text';
import { isRecord, type JsonValue } from './json-value';

/** Options of `importJson`. */
export interface JsonImportOptions<V, E> extends ImportOptions<V, E> {
  /** Makes the vertex for a stored value or node id; called once for each. By default the vertex is that value. */
  readonly vertex?: ((id: JsonValue) => V) | undefined;
  /** The attribute of node-link and graphology edges that holds the weight. Defaults to `'weight'`. */
  readonly weight?: string | undefined;
  /** Set it to false to ignore weights. */
  readonly weighted?: boolean | undefined;
}

/** What reading any JSON format needs: a document whose vertices and edges are two arrays. */
export class JsonReader<V, E> {
  readonly draft: Draft<V, E>;

  constructor(
    readonly document: Record<string, unknown>,
    readonly keys: { vertex: string; edge: string },
    readonly text: string,
    readonly options: JsonImportOptions<V, E>,
    readonly job: ImportJob,
  ) {
    this.draft = new Draft<V, E>(
      job,
      (kind, index, message) => this.fault([keys[kind], index], message),
      options.vertex,
    );
  }

  fault(path: JsonPath, message: string): ImportError {
    return faultAtPath(this.text, path, message);
  }

  list(kind: 'vertex' | 'edge'): unknown[] {
    const list = this.document[this.keys[kind]];
    if (Array.isArray(list)) return [...list];
    throw this.fault([this.keys[kind]], `Found ${describe(list)}. It must be an array.`);
  }

  edgeEntries(): Record<string, unknown>[] {
    return this.list('edge').map((entry, index) => {
      if (isRecord(entry)) return entry;
      throw this.draft.blame(
        'edge',
        index,
        `Found ${describe(entry)}. An edge must be an object with source and target.`,
      );
    });
  }

  /** Reads the weight of an edge. JSON has no infinity, and some programs write all numbers as strings. */
  weightOf(value: unknown, index: number): number {
    if (value === undefined || this.options.weighted === false) return 1;
    const isNumeric =
      typeof value === 'string' && /^-?(?:\d+(?:\.\d+)?(?:e[+-]?\d+)?|Infinity)$/i.test(value);
    const weight = isNumeric ? Number(value) : value;
    if (typeof weight === 'number' && !Number.isNaN(weight)) return weight;
    throw this.draft.blame(
      'edge',
      index,
      `The weight ${describe(value)} is not a number. Correct it, or set weighted: false.`,
    );
  }
}
