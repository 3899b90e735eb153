import { DefaultGraph, InvalidArgumentError } from '@livegraph/core';
import { importCsv } from '@livegraph/io';
import { DefaultListenableGraph } from '@livegraph/listenable';
import { bytesInUse, checkInvariants, memoryFallsBelow } from '@livegraph/testkit';
import { describe, expect, it, vi } from 'vitest';
import { importError, sketch } from './helpers';

// In these tables a slash is a line break.
const read = (text, options) => importCsv(text.replaceAll('/', '\n'), options);

it.each([
  ['x,y/y,z', {}, 'edgeList', 'x>y | y>z'],
  ['x,y/x,y/y,z,x', { format: 'edgeList' }, 'edgeList', 'x>y | x>y | y>z | y>x'],
  ['x,y,z/y,y/w', {}, 'adjacencyList', 'x>y | x>z | y>y | w'],
  ['x,y,z/y,z,x', {}, 'adjacencyList', 'x>y | x>z | y>z | y>x'],
  ['1,2,3/2,3', {}, 'adjacencyList', '1>2 | 1>3 | 2>3'],
  ['node,neighbors/x,y,z', {}, 'adjacencyList', 'x>y | x>z'],
  ['x,y,4.0/y,z,0.5,x,7', {}, 'adjacencyList', 'x>y=4 | y>z=0.5 | y>x=7'],
  ['x,y,4/y,z', {}, 'edgeList', 'x>y=4 | y>z'],
  ['1,2,0.5/2,3,4', {}, 'edgeList', '1>2=0.5 | 2>3=4'],
  ['1,2,5', { weighted: true }, 'edgeList', '1>2=5'],
  ['1,2,5', { format: 'edgeList' }, 'edgeList', '1>2=5'],
  ['1,2,5', { weighted: false }, 'adjacencyList', '1>2 | 1>5'],
  ['1,2,5', { format: 'adjacencyList' }, 'adjacencyList', '1>2 | 1>5'],
  ['x,y,likes/y,z,knows', { format: 'edgeList' }, 'edgeList', 'x>y | y>z'],
  ['0,1/1,0', {}, 'edgeList', '0>1 | 1>0'],
  ['0,1,1/0,0,0/1,0,1', {}, 'matrix', '1>2 | 1>3 | 3>1 | 3>3'],
  [',1,/,,/1,,', {}, 'matrix', '1>2 | 3>1'],
  [',2.5,/,,0.0/,,', { weighted: true }, 'matrix', '1>2=2.5 | 2>3=0'],
  ['0,2.5,0/0,0,0.0/0,0,0', { weighted: true, zeroWhenNoEdge: true }, 'matrix', '1>2=2.5 | 2>3=0'],
  ['0,2.5,0/0,0,0.0/0,0,0', {}, 'matrix', '1>2=2.5 | 3'],
  ['0,3/0,0', { format: 'matrix', zeroWhenNoEdge: false }, 'matrix', '1>1=0 | 1>2=3 | 2>1=0 | 2>2=0'],
  [',p,q,r/r,1,,/p,,1,/q,,,', {}, 'matrix', 'r>p | p>q'],
  [',p,q/p,,0/q,1,', {}, 'matrix', 'q>p'],
  [',0,1/0,0,1/1,0,0', {}, 'matrix', '0>1'],
  [',1,2/1,,/2,,', { nodeIds: false }, 'matrix', '1>2 | 1>3=2 | 2>1 | 3>1=2'],
  ['9,7,8/7,0,1/8,0,0', { nodeIds: true }, 'matrix', '7>8'],
  ['"p" "q"/"p" 0 2/"q" 0 0', {}, 'matrix', 'p>q=2'],
  ['"","p","q"/"p",0,2/"q",2,0', { directed: false }, 'matrix', 'p~q=2'],
  [' Weight , TO,note,from/2,y,,x', {}, 'edgeList', 'x>y=2'],
  [',source,target/0,x,y/1,y,z', {}, 'edgeList', 'x>y | y>z'],
  ['child;parent/y;x', {}, 'edgeList', 'x>y'],
  ['Source,Target,Type/x,y,Undirected', {}, 'edgeList', 'x~y'],
  ['Source,Target,Type/x,y,Undirected/y,z,Directed', {}, 'edgeList', 'x>y | y>z'],
  ['source,target', { header: false }, 'edgeList', 'source>target'],
  ['p,q/x,y', { header: true }, 'edgeList', 'x>y'],
  ['user,item/1,2/2,3', {}, 'edgeList', '1>2 | 2>3'],
  ['Report/k,P,Q,n/1,x,y,3', { source: 'q', target: 1, weight: 'n' }, 'edgeList', 'y>x=3'],
  ['e1,x,y/e2,y,z', { source: 1, target: 2 }, 'edgeList', 'x>y | y>z'],
  ['# by hand/% twice/007, " 7 "', {}, 'edgeList', '007> 7 '],
  ['#red,#blue/%x,#red/y,z', {}, 'edgeList', '#red>#blue | %x>#red | y>z'],
  ['#red #blue/#blue #green', {}, 'edgeList', '#red>#blue | #blue>#green'],
  ['#made by hand/1 2', {}, 'edgeList', '1>2'],
  ['# target source/1 2', {}, 'edgeList', '2>1'],
  ['x,y/;"odd/y,z', { comment: ';' }, 'edgeList', 'x>y | y>z'],
  ['# x,y', { comment: false }, 'edgeList', '# x>y'],
  ['x|y', { delimiter: '|' }, 'edgeList', 'x>y'],
  ['x,y/y,z;w', {}, 'edgeList', 'x>y | y>z;w'],
  ['Smith, J;Doe, K', {}, 'edgeList', 'Smith, J>Doe, K'],
  ['x,\ty/y,\tz', {}, 'edgeList', 'x>y | y>z'],
  ['New York  Rome/Rome      Oslo', {}, 'edgeList', 'New York>Rome | Rome>Oslo'],
  ['Trips from Rome to Oslo/from to/x y', {}, 'edgeList', 'x>y'],
  ['Flights, 2020/source,target/x,y', {}, 'edgeList', 'x>y'],
  ['Exported,2020-01-05/Author,Ann/from,to/x,y', {}, 'edgeList', 'x>y'],
  ['x,y/from,to/y,z', {}, 'edgeList', 'x>y | from>to | y>z'],
  ['Friends//x,y,z/y,z/z', {}, 'adjacencyList', 'x>y | x>z | y>z'],
  ['w/x,y,z/y,z', {}, 'adjacencyList', 'x>y | x>z | y>z | w'],
  ['Friends/1,2/2,3', {}, 'edgeList', '1>2 | 2>3'],
  ['gene1,gene2/x,y', {}, 'edgeList', 'x>y'],
  ['gene1,gene2/gene3,gene4', {}, 'edgeList', 'gene1>gene2 | gene3>gene4'],
  ['Source,Friend/x,y', {}, 'edgeList', 'x>y'],
  ['source,x/x,y', {}, 'edgeList', 'source>x | x>y'],
  ['source,target,weight/weight,0,1/weight,0,1', {}, 'edgeList', 'weight>0 | weight>0'],
  ['source,target,Type/node,neighbors,Undirected/x,y,Undirected', {}, 'edgeList', 'node~neighbors | x~y'],
  [',source,target/source,0,1/target,0,0', {}, 'matrix', 'source>target'],
  ['w/1/2/3', { format: 'adjacencyList', delimiter: ' ' }, 'adjacencyList', 'w | 1 | 2 | 3'],
  ['5" disk,y', {}, 'edgeList', '5" disk>y'],
  ['%%MatrixMarket matrix coordinate real symmetric/%note/3 3 1/2 1 4', {}, 'edgeList', '2~1=4 | 3'],
  ['', {}, 'edgeList', ''],
])('reads %j with %j', (text, options, format, expected) => {
  const result = read(text, options);
  expect([result.format, sketch(result.graph)]).toEqual([format, expected]);
});

it.each([
  ['x,y/y,"z/z,x', 2, 2, /"\\"z" is not closed/],
  ['"x/x",y/y,"z"z', 3, 2, /not closed/],
  ['source,target,weight/"x/x",y,1/y,z,heavy', 4, 3, /"heavy" is not a number.*weighted: false/],
  ['x,y,2.0/y,z,0x10', 2, 3, /"0x10" is not a number/],
  ['source,target,weight/x,y,"1,234"', 2, 3, /1234 or 1.234/],
  ['source;target;weight/x;y;1,5/y;z;1.234', 2, 3, /has a point/],
  ['source,target/x,', 2, 2, /endpoint is missing/],
  ['x,y/z', 2, 2, /adjacencyList/],
  ['x,y/,z', 2, 1, /endpoint is missing/],
  ['source,target/x,Smith, J', 2, 3, /more fields than the header/],
  ['source,source,target/x,y,z', 1, 2, /Several columns/],
  ['source,weight/x,1/y,2/z,3', 1, 1, /which two columns/],
  ['source,weight/x,1', 1, 1, /which two columns/],
  ['sep="/x"y', 1, 2, /endpoint is missing/],
  ['1,2,5', 1, 3, /weight "5".*"1" → "5".*weighted: true.*format: 'adjacencyList'/],
  ['x,y,likes/y,z,knows', 1, 3, /source: 0 and target: 1/],
  ['who,whom,score/x,y,1', 1, 1, /"who", "whom", "score".*Set source and target/],
  ['0,1,0/1,0/0,1,0', 2, 3, /2 cells, but the matrix needs 3/],
  [',p,q/p,1,0,1/q,0,0', 2, 4, /3 cells/],
  [',p,q/p,1,0/r,0,0', 3, 1, /"r" has no column.*"q"/],
  [',p,q,r/p,1,0,0/q,0,0,0', 1, 1, /No row is labelled "r"/],
  [',p,q/p,1,yes/q,0,0', 2, 3, /"yes" is not a number/],
  ['1 2/# note/2 3', 2, 1, /comment: '#'/],
  ['{"nodes": []}', 1, 1, /importJson/],
])('refuses %j at line %i, field %i', (text, line, column, message) => {
  expect(importError(() => read(text))).toMatchObject({
    line,
    column,
    message: expect.stringMatching(message),
  });
});

it('warns of what it assumed or skipped, and of nothing else', () => {
  expect(
    ['source,target,weight/x,y,2', 'x,y', ',p,q/p,,1/q,,'].flatMap((text) => read(text).warnings),
  ).toEqual([]);
  expect(read('x,y,2.0').warnings).toEqual([expect.stringMatching(/read as a weight/)]);
  expect(read('Title/from,to,weight,day/x,y,,1/y,z,,2').warnings).toEqual([
    expect.stringContaining('"Title"'),
    'Ignored the column "day".',
    expect.stringContaining('first in line 3'),
  ]);
});

it('warns of a first row that may be an unknown header or a title', () => {
  const rows = 'Ann,Bob/Bob,Cyd/Cyd,Ann/Dan,Ann';
  expect(read(`person,friend/${rows}`).warnings).toEqual([
    expect.stringMatching(/"person", "friend".*header: true/),
  ]);
  expect(read(`Friends, 2020/${rows}`).warnings).toEqual([expect.stringMatching(/"2020".*header: true/)]);
  expect(sketch(read(`Friends, 2020/${rows}`, { header: true }).graph)).toBe(sketch(read(rows).graph));
  const quiet = [
    read(rows),
    read(`${rows}/Eve,Fay`),
    read(`Eve,Fay/Gus,Hal/${rows}`),
    read(`Eve,Fay/${rows}`, { header: false }),
  ];
  expect(quiet.flatMap(({ warnings }) => warnings)).toEqual([]);
});

it('makes vertices once for each id, and edges from rows', () => {
  const vertex = vi.fn(Number);
  const { graph } = read('from,to,__proto__/1,2,a/2,1,b', {
    vertex,
    edge: (row) => Object.entries(row).join(' '),
  });
  expect([[...graph.vertexSet()], vertex.mock.calls.length]).toEqual([[1, 2], 2]);
  expect(graph.getEdge(1, 2)).toBe('0,1 1,2 2,a from,1 to,2 __proto__,a');
  expect(importError(() => read('x,y/y,z', { edge: () => 'same' })).line).toBe(2);
});

it('joins ids that the vertex option maps to one vertex, in a graph that can grow on', () => {
  const { graph } = read('from,to,weight/a,B,2/b,A,3/A,a,4', { vertex: (id) => id.toLowerCase() });
  graph.connect('b', 'c', { weight: 5 });
  checkInvariants(graph);
  expect(sketch(graph)).toBe('a>b=2 | b>a=3 | a>a=4 | b>c=5');
});

it('keeps the ids, and not the file that they were cut from', async () => {
  const readWide = () => {
    const rows = Array.from(
      { length: 1000 },
      (_, row) => `a vertex with a long id ${row},hub,${'x'.repeat(20_000)}`,
    );
    return importCsv(['source,target,note', ...rows].join('\n')).graph;
  };
  const before = bytesInUse();
  const graph = readWide();
  // The engine remembers the last text that a pattern matched.
  expect('x').toMatch(/x/);
  expect(await memoryFallsBelow(before + 5_000_000)).toBe(true);
  expect(graph.edgeSet().size).toBe(1000);
});

describe('into', () => {
  const target = (options) => {
    const graph = new DefaultListenableGraph(new DefaultGraph(options));
    const [changed, vertexAdded] = [vi.fn(), vi.fn()];
    graph.on('changed', changed);
    graph.addGraphListener({ vertexAdded }, { immediate: true });
    return { graph, changed, vertexAdded };
  };

  it('is one batch, and skips forbidden parallel edges with a warning', () => {
    const { graph, changed } = target();
    const result = read('x,y/x,y/y,z', { into: graph });
    expect([result.graph === graph, sketch(graph), changed.mock.calls.length]).toEqual([
      true,
      'x>y | y>z',
      1,
    ]);
    expect(result.warnings).toEqual([expect.stringContaining('1 parallel edge')]);
  });

  it.each(['x,y/y,"z', 'x,y/y,y', 'x,y,1.0/y,z,2.0'])('is untouched by %j', (text) => {
    const { graph, vertexAdded } = target({ allowsSelfLoops: false });
    expect(importError(() => read(text, { into: graph })).line).toBe(2);
    expect([graph.version, vertexAdded.mock.calls]).toEqual([0, []]);
  });
});

it.each([{ maxBytes: 7 }, { maxVertices: 2 }, { maxEdges: 1 }])('names the limit %j', (limits) => {
  const [[name, value]] = Object.entries(limits);
  expect(importError(() => read('x,y/y,é', { limits })).message).toContain(`limits.${name}`);
  expect(read('x,y/y,é', { limits: { [name]: value + 1 } }).graph.edgeSet().size).toBe(2);
});

it('reads across chunks, counts lines, and reports progress up to the total', () => {
  const text = `source,target\r\n${Array.from({ length: 30_000 }, (_, i) => `"a""\r\n${i}",b${i}\r\n`).join('')}`;
  const reports = [];
  const { graph } = importCsv(text, { onProgress: (report) => reports.push(report) });
  expect(
    [...graph.edgeSet()].every((edge, i) => edge.source === `a"\r\n${i}` && edge.target === `b${i}`),
  ).toBe(true);
  expect([graph.edgeSet().size, reports.length > 5, reports.at(-1)]).toEqual([
    30_000,
    true,
    { done: text.length, total: text.length },
  ]);
  expect(reports.every(({ done }, i) => done >= (reports[i - 1]?.done ?? 0))).toBe(true);
  expect(importError(() => importCsv(`${text}x,`)).line).toBe(60_002);
});

it('refuses bad options and foreign files', () => {
  for (const options of [
    { format: 'list' },
    { delimiter: '"' },
    { source: -1 },
    { header: 'yes' },
    { limits: { maxEdges: -1 } },
  ]) {
    expect(() => read('x,y', options)).toThrow(InvalidArgumentError);
  }
  expect(() => importCsv(new ArrayBuffer(1))).toThrow(/Uint8Array/);
  expect(importError(() => importCsv(Uint8Array.of(0x50, 0x4b, 3, 4))).message).toMatch(/Excel/);
  expect(importError(() => importCsv(Uint8Array.of(0xe9), { encoding: 'utf-8' })).message).toMatch(
    /not valid utf-8/,
  );
});
