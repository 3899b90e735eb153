import { importCsv } from '@livegraph/io';
import { DATA_FOLDER, readData, recomputeComponents } from '@livegraph/testkit';
import { describe, expect, it } from 'vitest';
import { importError } from './helpers';

describe.skipIf(!DATA_FOLDER)('real files match networkx (needs LIVEGRAPH_DATA)', () => {
  it.each([
    ['usroads-48.mtx', 126_146, 161_950, 1, false],
    ['CollegeMsg.txt', 1899, 59_835, 4, true],
    ['wiki-Vote.txt', 7115, 103_689, 24, true],
    ['gephi-intellectual-cooperation-edges.csv', 2880, 26_535, 9, false],
    ['humboldt-edgelist.csv', 25, 105, 1, true],
    ['migration-matrix-r.csv', 10, 35, 1, true],
    ['scigrid-de-lines.csv', 585, 852, 18, true, { source: 'bus0', target: 'bus1' }],
    ['cytoscape-apms-cr.csv', 453, 499, 7, true, { source: 'Bait', target: 'Prey' }],
  ])('%s', (name, vertices, edges, components, directed, columns = undefined) => {
    const { graph } = importCsv(readData(name), columns);
    const found = [
      graph.vertexSet().size,
      graph.edgeSet().size,
      recomputeComponents(graph).length,
      graph.getType().directed,
    ];
    expect(found).toEqual([vertices, edges, components, directed]);
    if (columns)
      expect(importError(() => importCsv(readData(name))).message).toContain(
        `"${columns.source}", "${columns.target}"`,
      );
  });

  it('cities-matrix-bom.csv names the two labels that differ', () => {
    expect(importError(() => importCsv(readData('cities-matrix-bom.csv'))).message).toMatch(
      /"Washington D.C.".*"Washington"/,
    );
  });
});
