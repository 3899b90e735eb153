import { ConnectivityInspector } from '@livegraph/connectivity';
import { DefaultGraph } from '@livegraph/core';
import { DefaultListenableGraph } from '@livegraph/listenable';
import { DATA_FOLDER, readPairs } from '@livegraph/testkit';
import { describe, expect, it } from 'vitest';

describe.skipIf(!DATA_FOLDER)('real graphs match networkx (needs LIVEGRAPH_DATA)', () => {
  it('US roads, with every tenth road removed', () => {
    const graph = new DefaultListenableGraph(new DefaultGraph({ directed: false }));
    const roads = readPairs('usroads-48.mtx').map(([a, b]) => graph.connect(a, b));
    const inspector = new ConnectivityInspector(graph);
    expect(inspector.componentCount).toBe(1);
    for (let index = 9; index < roads.length; index += 10) graph.removeEdge(roads[index]);
    expect(inspector.componentCount).toBe(1558);
    expect(Math.max(...inspector.connectedSets().map((set) => set.size))).toBe(121_094);
  });

  it('a window of 2,000 college messages', () => {
    const graph = new DefaultListenableGraph(new DefaultGraph({ allowsMultipleEdges: true }));
    const inspector = new ConnectivityInspector(graph);
    expect(inspector.componentCount).toBe(0);
    const window = [];
    for (const [from, to] of readPairs('CollegeMsg.txt').slice(0, 10_000)) {
      if (window.push(graph.connect(from, to)) > 2000) graph.removeEdge(window.shift());
    }
    expect(inspector.componentCount).toBe(362);
  });
});
