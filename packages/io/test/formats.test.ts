import { importGraph } from '@livegraph/io';
import { DATA_FOLDER, readData, recomputeComponents } from '@livegraph/testkit';
import { describe, expect, it } from 'vitest';
import { importError } from './helpers';

const cases = DATA_FOLDER ? JSON.parse(String(readData('formats/expected.json'))) : [{}];

describe.skipIf(!DATA_FOLDER)('public files, with no options (needs LIVEGRAPH_DATA)', () => {
  it.each(cases)('$file', ({ file, counts, directed, spot = [], refusal, orRefusal }) => {
    const read = () => importGraph(readData(`formats/${file}`));
    if (refusal ?? orRefusal) {
      expect(importError(read).message).toMatch(new RegExp(refusal ?? orRefusal));
      return;
    }
    const { graph } = read();
    expect([graph.vertexSet().size, graph.edgeSet().size, recomputeComponents(graph).length]).toEqual(counts);
    if (directed !== undefined) expect(graph.getType().directed).toBe(directed);
    for (const { vertex, source, target, attribute, value } of spot) {
      const ofEdge = (edge) =>
        attribute === 'weight' ? graph.getEdgeWeight(edge) : graph.getEdgeAttributes(edge)[attribute];
      const found =
        vertex === undefined
          ? [...graph.getAllEdges(source, target)].map(ofEdge)
          : [graph.getVertexAttributes(vertex)[attribute]];
      expect(found).toContainEqual(value);
    }
  });
});
