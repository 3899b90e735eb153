import { type DefaultGraph, type Graph, ImportError } from '@livegraph/core';
import { buildGraph } from '../build-graph';
import { decode, isBytes } from '../decode';
import { ImportJob } from '../import-job';
import type { ImportOptions, ImportResult } from '../options';
import { type JsonImportOptions, JsonReader } from './json-reader';
import { parseJson } from './json-text';
import { isRecord } from './json-value';
import { readLivegraph } from './read-livegraph';
import { readNodeLink } from './read-node-link';

const OWN_KEYS = { vertex: 'vertices', edge: 'edges' };

/** Where the document lists its vertices and edges, if it is in a known format. */
function listKeysOf(document: Record<string, unknown>): typeof OWN_KEYS | undefined {
  if (document.format === 'livegraph') return OWN_KEYS;
  const edgeKeys = ['edges', 'links'].filter((key) => document[key] !== undefined);
  // Read as node-link, a file with vertices would lose them, and its indexes would turn into ids.
  const isNodeLink = edgeKeys.length === 1 && ('nodes' in document || !('vertices' in document));
  return isNodeLink ? { vertex: 'nodes', edge: edgeKeys[0] } : undefined;
}

/**
 * Reads livegraph's own JSON, node-link JSON (d3, networkx) or graphology's export into a new graph. The input is
 * text, bytes or the parsed object. The types of vertices and edges are whatever the file holds.
 */
export function importJson<V = unknown, E = unknown>(
  input: string | Uint8Array | object,
  options?: JsonImportOptions<V, E> & { readonly into?: undefined },
): ImportResult<DefaultGraph<V, E>>;
/** The same, into an existing graph. After an error that graph and its listeners are untouched. */
export function importJson<V, E>(
  input: string | Uint8Array | object,
  options: JsonImportOptions<V, E>,
): ImportResult<Graph<V, E>>;
export function importJson<V, E>(
  input: string | Uint8Array | object,
  options: JsonImportOptions<V, E> = {},
): ImportResult<Graph<V, E>> {
  const isText = typeof input === 'string' || isBytes(input);
  const job = new ImportJob(
    'importJson',
    isText ? input.length : 1,
    options as ImportOptions<unknown, unknown>,
  );
  const text = isText ? decode(input, options.encoding, job) : '';
  const document = isText ? parseJson(text, job) : input;
  const keys = isRecord(document) && listKeysOf(document);
  if (!keys) {
    throw new ImportError(
      "The JSON is not a graph. It needs format: 'livegraph', or nodes with either links or edges.",
    );
  }
  const reader = new JsonReader(document, keys, text, options, job);
  if (keys === OWN_KEYS) readLivegraph(reader);
  else readNodeLink(reader);
  return { graph: buildGraph(reader.draft, options, job), warnings: job.warnings };
}
