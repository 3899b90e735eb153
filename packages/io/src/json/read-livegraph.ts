import { describe, isAbsent } from '@livegraph/core/internal';
import type { Fields } from '../importing/draft';
import type { JsonReader } from './json-reader';
import type { JsonPath } from './json-text';
import { definedIn, isRecord } from './json-value';

const FLAGS = ['directed', 'weighted', 'allowsSelfLoops', 'allowsMultipleEdges'] as const;

/** Reads what `exportJson` writes. */
export function readLivegraph<V, E>(reader: JsonReader<V, E>, document: Record<string, unknown>): void {
  const { draft, job } = reader;
  const { version, type } = document;
  if (version !== 1 && version !== 2) {
    const remedy =
      typeof version === 'number' && version > 2 ? 'Upgrade livegraph to read it' : 'Export the graph again';
    throw reader.fault(
      ['version'],
      `The file has version ${describe(version)}, and this release reads versions 1 and 2. ${remedy}.`,
    );
  }
  if (!isRecord(type) || FLAGS.some((flag) => typeof type[flag] !== 'boolean')) {
    throw reader.fault(
      ['type'],
      `Found ${describe(type)}. It must give ${FLAGS.join(', ')} as true or false.`,
    );
  }
  draft.type = Object.fromEntries(FLAGS.map((flag) => [flag, type[flag]]));
  const vertices = reader.list(document.vertices, ['vertices']);
  const edges = reader.list(document.edges, ['edges']);
  reader.entries = { vertex: vertices, edge: edges };
  let hasIgnored = false;
  const attributesIn = (value: unknown, path: JsonPath): Fields | undefined => {
    if (version === 1 || isAbsent(value)) return undefined;
    if (!isRecord(value)) throw reader.fault(path, `Found ${describe(value)}. Attributes must be an object.`);
    hasIgnored ||= !job.keepsAttributes;
    return job.keepsAttributes ? definedIn(value) : undefined;
  };
  vertices.items.forEach((vertex, index) => {
    if (!isAbsent(vertex) && draft.addVertex(vertex, index) === index) return;
    throw draft.blame(
      'vertex',
      index,
      `The vertex ${describe(vertex)} is null or comes twice. Give each its own value.`,
    );
  });
  const records = version === 1 ? [] : reader.list(document.vertexAttributes, ['vertexAttributes']).items;
  if (records.length > vertices.items.length)
    throw reader.fault(['vertexAttributes'], 'It is longer than vertices. Give each vertex one entry.');
  records.forEach((record, index) => {
    draft.vertexAttributes[index] = attributesIn(record, ['vertexAttributes', index]);
  });
  edges.items.forEach((item, index) => {
    const entry = reader.edgeEntry(item, index);
    const [source, target] = ['source', 'target'].map((end) => {
      const position = entry[end];
      if (typeof position === 'number' && position in draft.vertices) return position;
      throw draft.blame(
        'edge',
        index,
        `The ${end} is ${describe(position)}. It must be an index into vertices.`,
      );
    });
    draft.addEdge(
      source,
      target,
      reader.weightOf(entry.weight, index),
      (entry.edge ?? undefined) as E,
      index,
      attributesIn(entry.attributes, ['edges', index, 'attributes']),
    );
  });
  if (hasIgnored) job.warn('Ignored the attributes. Set attributes: true to keep them.');
}
