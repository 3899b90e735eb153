import { DefaultGraph, graphsEqual, ImportError } from '@livegraph/core';
import { exportCsv, exportJson, importCsv, importJson } from '@livegraph/io';
import { checkInvariants, forAll, naiveCopy } from '@livegraph/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { anyGraph } from './awkward';
import { sketch } from './helpers';

it.each([
  {},
  { header: false },
  { format: 'edgeList', header: false },
  { format: 'adjacencyList' },
  { format: 'adjacencyList', header: true },
  { format: 'matrix' },
  { format: 'matrix', zeroWhenNoEdge: true },
  { format: 'matrix', nodeIds: false },
  { format: 'matrix', nodeIds: false, zeroWhenNoEdge: true },
])('CSV with %j gives an equal graph, or names what it cannot hold', (base) => {
  forAll(
    fc.tuple(anyGraph, fc.constantFrom(undefined, undefined, ';', '\t', ' ', '|')),
    ([drawn, delimiter]) => {
      const graph = drawn.clone();
      const { directed } = graph.getType();
      const ids = [...graph.vertexSet()];
      const options = { ...base, delimiter, directed: Object.keys(base).length > 0 ? directed : undefined };
      if ((base.format ?? 'edgeList') === 'edgeList')
        graph.removeAllVertices(ids.filter((id) => graph.degreeOf(id) === 0));
      let text;
      try {
        text = exportCsv(graph, options);
      } catch (error) {
        expect([base.format, error.message]).toEqual([
          'matrix',
          expect.stringMatching(/parallel edges|weight of 0/),
        ]);
        return;
      }
      const vertex = base.nodeIds === false ? (id) => ids[id - 1] : undefined;
      expect(graphsEqual(importCsv(text, { ...options, vertex }).graph, graph), JSON.stringify(text)).toBe(
        true,
      );
    },
    600,
  );
});

it('JSON keeps the type, order, vertices and weights', () => {
  forAll(anyGraph, (graph) => {
    const copy = importJson(JSON.stringify(exportJson(graph))).graph;
    expect([copy.getType(), naiveCopy(copy)]).toEqual([graph.getType(), naiveCopy(graph)]);
  });
});

it('writes plain text, and guards formulas', () => {
  const { graph } = importCsv('from,to,weight\n=1+1,New York,2\n', { directed: false });
  expect(exportCsv(graph)).toBe("source,target,weight,Type\n'=1+1,New York,2,Undirected\n");
  expect(exportCsv(graph, { format: 'adjacencyList' })).toBe('\'=1+1,"New York",2.0\n"New York"\n');
  expect(exportCsv(graph, { format: 'matrix', weighted: false })).toBe(
    ",'=1+1,New York\n'=1+1,,1\nNew York,1,\n",
  );
});

it('quotes ids that would read as a header in either order', () => {
  const { graph } = importCsv('target,source', { header: false });
  expect(exportCsv(graph, { format: 'adjacencyList' })).toBe('"target","source"\n"source"\n');
});

it('refuses to lose a vertex', () => {
  const graph = new DefaultGraph();
  graph.connect(1, '1');
  expect(() => exportCsv(graph)).toThrow(/1 and "1".*vertexId/);
  expect(sketch(importCsv(exportCsv(graph, { vertexId: (vertex) => typeof vertex })).graph)).toBe(
    'number>string',
  );
  graph.removeVertex('1');
  expect(() => exportCsv(graph)).toThrow(/isolated vertex 1.*adjacencyList/);
  graph.connect(1, { no: 'id' });
  expect(() => exportCsv(graph)).toThrow(/Set vertexId/);
});

it('gives a graph or an ImportError for mangled input', () => {
  const SAMPLES = [
    'source,target,weight\n"a,1",b,2\nb,c,3\n',
    '# note\na b c\nb c\n',
    ',a,b\na,0,1\nb,1,0\n',
    '0;1;0\n1;0;1\n;;\n',
    '%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 3\n',
    '{"directed":true,"nodes":[{"id":1},{"id":"b"}],"links":[{"source":1,"target":"b","weight":2}]}',
    JSON.stringify(exportJson(importCsv('a,b,2.0').graph)),
  ];
  const anyByte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('",;\t \r\n#%[]{}:01')));
  const anyCut = fc.tuple(fc.nat(170), fc.constantFrom(0, 1, 1, 5, 200), fc.array(anyByte, { maxLength: 2 }));
  forAll(
    fc.tuple(
      fc.constantFrom(...SAMPLES),
      fc.array(anyCut, { maxLength: 4 }),
      fc.constantFrom(undefined, undefined, 'edgeList', 'adjacencyList', 'matrix'),
    ),
    ([sample, cuts, format]) => {
      const bytes = [...Buffer.from(sample)];
      for (const [at, length, inserted] of cuts) bytes.splice(at % (bytes.length + 1), length, ...inserted);
      try {
        checkInvariants(
          (sample[0] === '{' ? importJson : importCsv)(Uint8Array.from(bytes), { format }).graph,
        );
      } catch (error) {
        if (!(error instanceof ImportError)) throw error;
        expect(Math.min(error.line, error.column)).toBeGreaterThanOrEqual(1);
      }
    },
    5000,
  );
});
