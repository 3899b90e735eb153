import { describe, isAbsent, preview } from '@livegraph/core/internal';
import type { JsonReader } from './json-reader';
import { isJsonValue, isRecord } from './json-value';

/** Where node-link files, graphology and older d3 examples keep a node's id. */
const ID_KEYS = ['id', 'key', 'name'];

/** networkx writes a tuple as an array, which has no identity of its own. */
function comparable(id: unknown): unknown {
  return typeof id === 'object' && id !== null && isJsonValue(id, 16) ? JSON.stringify(id) : id;
}

function attributesOf(entry: Record<string, unknown>): Record<string, unknown> {
  return isRecord(entry.attributes) ? entry.attributes : entry;
}

/** Adds the nodes, and returns the key of their ids and each one's index in the draft. */
function readNodes<V, E>(
  reader: JsonReader<V, E>,
  ignored: Set<string>,
): { idKey?: string; indexes: number[] } {
  const { draft, job } = reader;
  const nodes = reader.list('vertex');
  const records = nodes.filter(isRecord);
  let idKey = ID_KEYS.find((key) => records.some((node) => key in node));
  // Names need not be unique where links go by position.
  if (idKey === 'name' && new Set(records.map((node) => node.name)).size < nodes.length) idKey = undefined;
  if (!idKey && records.length > 0) job.warn('The nodes have no ids, so their positions from 0 were used.');
  const indexes = nodes.map((node, position) => {
    let id = node;
    if (isRecord(node)) {
      id = idKey ? node[idKey] : position;
      for (const key of Object.keys(attributesOf(node))) if (key !== idKey) ignored.add(key);
    }
    if (isAbsent(id))
      throw draft.blame('vertex', position, `The node ${describe(node)} has no id. Give it one.`);
    if (draft.indexOf(comparable(id)) !== undefined)
      job.warn(`Nodes with one id, first ${describe(id)}, were merged.`, 'merged');
    return draft.addVertex(comparable(id), position);
  });
  return { idKey, indexes };
}

/** Reads node-link JSON, as d3 and networkx write it, and graphology's export. */
export function readNodeLink<V, E>(reader: JsonReader<V, E>): void {
  const { document, draft, options, job } = reader;
  const ignored = new Set<string>();
  const hasNodes = document.nodes !== undefined;
  const { idKey = 'id', indexes } = hasNodes ? readNodes(reader, ignored) : { indexes: [] };
  const entries = reader.edgeEntries();
  const endsOf = (entry: Record<string, unknown>): unknown[] =>
    // A d3 simulation replaces each end by its node.
    [entry.source, entry.target].map((end) => comparable(isRecord(end) ? (end[idKey] ?? end.index) : end));
  const isPosition = (end: unknown): boolean =>
    typeof end === 'number' &&
    end in indexes &&
    draft.indexOf(end) === undefined &&
    draft.indexOf(String(end)) === undefined;
  const goesByPosition = entries.length > 0 && entries.every((entry) => endsOf(entry).every(isPosition));
  if (goesByPosition) job.warn('The ends of the links match no id, so they were read as positions in nodes.');

  const weightKey = options.weight ?? 'weight';
  let weighted = false;
  entries.forEach((entry, index) => {
    const [source, target] = endsOf(entry).map((end, side) => {
      const known = goesByPosition ? indexes[end as number] : draft.indexOf(end);
      if (known !== undefined || (!hasNodes && !isAbsent(end))) return known ?? draft.addVertex(end, index);
      const problem = isAbsent(end)
        ? 'is missing. Fill it in'
        : `${describe(end)} is not among the nodes. Add it there`;
      throw draft.blame('edge', index, `The ${side === 0 ? 'source' : 'target'} ${problem}.`);
    });
    const attributes = attributesOf(entry);
    const weight = Object.hasOwn(attributes, weightKey) ? attributes[weightKey] : undefined;
    for (const key of Object.keys(attributes))
      if (!['source', 'target', 'key', 'undirected', weightKey].includes(key)) ignored.add(key);
    weighted ||= weight !== undefined;
    draft.addEdge(source, target, reader.weightOf(weight, index), undefined, index);
  });
  if (options.weight !== undefined && !weighted && entries.length > 0) {
    throw draft.blame(
      'edge',
      0,
      `No edge has the attribute ${describe(options.weight)}. Set weight to one that they have.`,
    );
  }
  if (ignored.size > 0) job.warn(`Ignored the attributes ${preview(ignored, ignored.size, describe)}.`);
  draft.type = { weighted: options.weighted ?? weighted, directed: directionOf(reader, entries) };
}

function directionOf<V, E>(
  reader: JsonReader<V, E>,
  entries: Record<string, unknown>[],
): boolean | undefined {
  const { directed, options } = reader.document;
  if (typeof directed === 'boolean') return directed;
  if (!isAbsent(directed))
    throw reader.fault(['directed'], `Found ${describe(directed)}. It must be true or false.`);
  const type = isRecord(options) ? options.type : undefined;
  if (type === 'directed' || type === 'undirected') return type === 'directed';
  const undirected = entries.filter((entry) => entry.undirected === true).length;
  if (undirected === 0) return undefined;
  if (undirected < entries.length && reader.options.directed === undefined) {
    reader.job.warn(
      `Only ${undirected} of the edges are undirected, so all were read as directed. Set directed to choose.`,
    );
  }
  return undirected < entries.length;
}
