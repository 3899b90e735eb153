import { describe, isAbsent } from '@livegraph/core/internal';
import type { JsonReader } from './json-reader';
import { isRecord } from './json-value';

const FLAGS = ['directed', 'weighted', 'allowsSelfLoops', 'allowsMultipleEdges'] as const;

/** Reads what `exportJson` writes. */
export function readLivegraph<V, E>(reader: JsonReader<V, E>): void {
  const { document, draft } = reader;
  const { version, type } = document;
  if (version !== 1) {
    const remedy =
      typeof version === 'number' && version > 1 ? 'Upgrade livegraph to read it' : 'Export the graph again';
    throw reader.fault(
      ['version'],
      `The file has version ${describe(version)}, and this release reads version 1. ${remedy}.`,
    );
  }
  if (!isRecord(type) || FLAGS.some((flag) => typeof type[flag] !== 'boolean')) {
    throw reader.fault(
      ['type'],
      `Found ${describe(type)}. It must give ${FLAGS.join(', ')} as true or false.`,
    );
  }
  draft.type = Object.fromEntries(FLAGS.map((flag) => [flag, type[flag]]));
  reader.list('vertex').forEach((vertex, index) => {
    if (!isAbsent(vertex) && draft.addVertex(vertex, index) === index) return;
    throw draft.blame(
      'vertex',
      index,
      `The vertex ${describe(vertex)} is null or comes twice. Give each its own value.`,
    );
  });
  reader.edgeEntries().forEach((entry, index) => {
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
    );
  });
}
