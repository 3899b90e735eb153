import { DirectedGraph, MultiDirectedGraph } from 'graphology';
import { stronglyConnectedComponents as peerComponents } from 'graphology-components';
import { topologicalSort as peerSort } from 'graphology-dag';
import { bfs } from 'graphology-traversal';
import { BreadthFirstIterator, DefaultGraph, stronglyConnectedComponents, topologicalSort } from 'livegraph';
import { importCsv } from 'livegraph/io';
import Papa from 'papaparse';
import { seededRandom } from '../../../testkit/src/random';
import { DATA_FOLDER, readPairs } from '../../../testkit/src/real-data';
import { bytesInUse, collect, type Measurement, time } from '../measure';
import { randomPairs } from '../shapes';

/** The two libraries that have these algorithms. */
export type Contender = 'livegraph' | 'graphology';

type Edges = (string | number)[][];

function counting(visitAll: (visit: () => void) => void): number {
  let count = 0;
  visitAll(() => void count++);
  return count;
}

function ours(edges: Edges): Record<string, () => number> {
  const graph = new DefaultGraph<string>();
  for (const [u, v] of edges) graph.connect(`v${u}`, `v${v}`);
  return {
    bfs: () =>
      counting((visit) => {
        for (const _ of new BreadthFirstIterator(graph)) visit();
      }),
    strong: () => stronglyConnectedComponents(graph).length,
    sort: () => topologicalSort(graph).length,
  };
}

function theirs(edges: Edges): Record<string, () => number> {
  const graph = new DirectedGraph();
  for (const [u, v] of edges) graph.mergeEdge(`v${u}`, `v${v}`);
  return {
    bfs: () => counting((visit) => bfs(graph, visit)),
    strong: () => peerComponents(graph).length,
    sort: () => peerSort(graph).length,
  };
}

/** Milliseconds for each algorithm, on wiki-Vote or a random graph. The sort gets each edge turned upward. */
export function measureAlgorithms(
  library: Contender,
  isReal: boolean,
  size: number,
  runs: number,
): Measurement {
  const edges: Edges =
    isReal && DATA_FOLDER ? readPairs('wiki-Vote.txt') : randomPairs(size, 14 * size, seededRandom(size));
  const prepare = library === 'livegraph' ? ours : theirs;
  const { bfs: search, strong } = prepare(edges);
  const { sort } = prepare(edges.map((ends) => ends.map(Number).sort((a, b) => a - b)));
  return {
    samples: { bfs: time(search, runs), strong: time(strong, runs), sort: time(sort, runs) },
    answers: [search(), strong(), sort()],
  };
}

/** How the rows of an edge list pick their vertices: from anywhere, or among the latest hundred, as in a log. */
export type Locality = 'random' | 'local';

/** Milliseconds and bytes to read an edge list with a header, and five edges a vertex, into a multigraph. */
export function measureImport(
  library: Contender,
  locality: Locality,
  edgeCount: number,
  runs: number,
): Measurement {
  const random = seededRandom(edgeCount);
  const pick = (row: number): number =>
    locality === 'local' ? Math.floor(row / 5) + random(100) : random(edgeCount / 5);
  const rows = Array.from({ length: edgeCount }, (_, row) => `v${pick(row)},v${pick(row)}\n`);
  const text = `source,target\n${rows.splice(0).join('')}`;
  const read = (): { graph: unknown; sizes: number[] } => {
    if (library === 'livegraph') {
      const { graph } = importCsv(text);
      return { graph, sizes: [graph.vertexSet().size, graph.edgeSet().size] };
    }
    const graph = new MultiDirectedGraph();
    const { data } = Papa.parse<string[]>(text, { skipEmptyLines: true, delimiter: ',' });
    for (let row = 1; row < data.length; row++) graph.mergeEdge(data[row][0], data[row][1]);
    return { graph, sizes: [graph.order, graph.size] };
  };
  const [before, resident] = [bytesInUse(), process.memoryUsage().rss];
  const result = read();
  const peak = process.resourceUsage().maxRSS * 1024 - resident;
  const kept = bytesInUse() - before;
  const samples = {
    milliseconds: time(read, runs, collect),
    kept: [kept / edgeCount],
    peak: [peak / edgeCount],
  };
  return { samples, answers: result.sizes };
}
