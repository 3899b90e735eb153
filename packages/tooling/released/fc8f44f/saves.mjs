// The graphs behind the JSON and CSV files in fixtures, and how each is saved and opened.
import { DefaultGraph } from 'livegraph';
import { exportCsv, exportJson, importCsv, importJson } from 'livegraph/io';

const AWKWARD_IDS = [
  ...['a,b', 'say "hi"', 'two\nlines', 'cr\r\nlf', ' padded ', '', 'semi;colon', 'tab\tbed', '#hash', '%'],
  ...['=1+1', "'=quoted", '-5', '007', '7', '1.5', '1e3', 'source', 'null', '__proto__', '{x}', 'sep=;'],
  ...['Zürich', 'Zu\u0308rich', '東京', '🚉'],
];
const WEIGHTS = [2.5, 0, -3, 1, 1e21, 1e-7, 0.1 + 0.2, Infinity, -Infinity];
const FORMATS = ['edgeList', 'adjacencyList', 'matrix'];

/** A path through the ids, a loop, and what else the format can hold. Edges come in the order of their sources. */
function sample({ ids = ['d', 'a', 'c', 'b'], directed = true, weighted = true, format }) {
  const allowsMultipleEdges = format !== 'matrix';
  const graph = new DefaultGraph({ directed, weighted, allowsMultipleEdges, allowsSelfLoops: true });
  const pairs = ids.slice(1).map((id, index) => [ids[index], id]);
  if (allowsMultipleEdges) pairs.unshift(pairs[0]);
  if (directed) pairs.push([ids.at(-1), ids[0]]);
  pairs.push([ids.at(-1), ids.at(-1)]);
  for (const [index, [source, target]] of pairs.entries())
    graph.connect(source, target, { weight: weighted ? WEIGHTS[index % WEIGHTS.length] : undefined });
  if (format !== 'edgeList') graph.addVertex('alone');
  return graph;
}

/** `told` is what an import cannot know from the file. */
function csv(name, graph, options, told = options) {
  return {
    file: `${name}.csv`,
    graph,
    save: (each) => exportCsv(each, options),
    open: (bytes) => importCsv(bytes, told),
  };
}

function json(name, graph, exportOptions, importOptions) {
  return {
    file: `${name}.json`,
    graph,
    save: (each) => JSON.stringify(exportJson(each, exportOptions)),
    open: (bytes) => importJson(bytes, importOptions),
  };
}

function* kinds() {
  for (const directed of [true, false]) {
    const direction = directed ? 'directed' : 'undirected';
    yield [`${direction}-plain`, { directed, weighted: false }];
    yield [`${direction}-weighted`, { directed }];
    yield [`${direction}-awkward`, { directed, ids: AWKWARD_IDS }];
  }
}

function* csvSaves() {
  for (const format of FORMATS) {
    for (const [name, kind] of kinds()) {
      const { directed, weighted = true } = kind;
      // An edge list with a header says all about itself.
      const told = format === 'edgeList' ? {} : { format, directed, weighted };
      yield csv(`${format}-${name}`, sample({ ...kind, format }), { format }, told);
    }
    const options = { format, weighted: true, delimiter: ';', header: format === 'adjacencyList' };
    if (format === 'matrix') delete options.header;
    yield csv(`${format}-semicolons`, sample({ ids: AWKWARD_IDS, format }), options);
  }
  const bare = { format: 'matrix', weighted: true, nodeIds: false, zeroWhenNoEdge: true, delimiter: '\t' };
  const numbered = sample({ ids: ['1', '2', '3'], format: 'matrix' });
  numbered.removeVertex('alone');
  yield csv('matrix-unlabelled', numbered, bare);
}

function* jsonSaves() {
  for (const [name, kind] of kinds()) yield json(name, sample(kind));
  yield json('empty', new DefaultGraph({ directed: false, allowsSelfLoops: false }));
  yield json('any-values', sample({ ids: [1, '1', true, { id: 2, tags: ['x', null] }, [3], 'lone \ud800'] }));
  const roads = new DefaultGraph({ allowsMultipleEdges: true });
  for (const edge of ['ferry', 7, { km: 3, attributes: { x: 1 } }, undefined])
    roads.connect('a', 'b', { edge });
  yield json('own-edges', roads);
  const dates = sample({ ids: [new Date(0), new Date(1e12)], format: 'edgeList' });
  yield json('mapped', dates, { vertexId: (date) => date.getTime() }, { vertex: (time) => new Date(time) });
}

/** Each has a `file` name, the `graph` that it holds, `save(graph)` and `open(bytes)`. */
export const saves = [...csvSaves(), ...jsonSaves()];
