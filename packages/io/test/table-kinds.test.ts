import { readFileSync } from 'node:fs';
import { exportGraph, importCsv, importGraph } from '@livegraph/io';
import { recomputeComponents } from '@livegraph/testkit';
import { describe, expect, it } from 'vitest';
import { attributesOf, importError, sketch } from './helpers';

const small = (name) => readFileSync(new URL(`fixtures/small/${name}`, import.meta.url));
// In these tables a slash is a line break.
const read = (text, options) => importGraph(text.replaceAll('/', '\n'), options);
const totalWeight = (graph) => [...graph.edgeSet()].reduce((sum, edge) => sum + graph.getEdgeWeight(edge), 0);

describe('what other programs write', () => {
  it.each([
    ['quoted-header.csv', 4, 6, 1, 6],
    ['neo4j-header.csv', 4, 6, 1, 6],
    ['vertex-table.csv', 3, 0, 3, 0],
    ['konect-bipartite.txt', 4, 3, 1, 3],
    ['konect-weighted.txt', 3, 4, 1, 25],
    ['isolated.mtx', 4, 2, 2, 2],
    ['r-matrix-na.csv', 3, 2, 1, 2],
    ['r-matrix-numbered.csv', 3, 3, 1, 3],
    ['pandas-matrix.csv', 3, 3, 1, 9],
    ['pandas-index.csv', 3, 3, 1, 3],
    ['id-and-name.csv', 3, 2, 1, 2],
    ['networkx.edgelist', 3, 3, 1, 7.5],
    ['vis.json', 2, 1, 1, 1],
    ['python-nan.json', 2, 1, 1, 1],
    ['edge-array.json', 3, 2, 1, 2],
  ])('%s', (name, ...expected) => {
    for (const importer of name.endsWith('.json') ? [importGraph] : [importGraph, importCsv]) {
      const { graph } = importer(small(name));
      const counts = [graph.vertexSet().size, graph.edgeSet().size, recomputeComponents(graph).length];
      expect([...counts, totalWeight(graph)]).toEqual(expected);
    }
  });

  it.each([
    ['metis.graph', /METIS/],
    ['dimacs.gr', /DIMACS/],
    ['pajek.net', /Pajek/],
  ])('%s is refused by name', (name, message) => {
    for (const importer of [importGraph, importCsv])
      expect(importError(() => importer(small(name))).message).toMatch(message);
  });

  it.each([
    ['wide-no-header.csv', 'AAA>BBB | BBB>CCC | CCC>AAA'],
    ['relation.sif', 'ant>bee | bee>cat | dog>ant'],
  ])('%s is refused with advice that works', (name, expected) => {
    const [, source, target] = /source: (\d) and target: (\d)/.exec(
      importError(() => importGraph(small(name))).message,
    );
    expect(sketch(importGraph(small(name), { source: Number(source), target: Number(target) }).graph)).toBe(
      expected,
    );
  });

  it.each([
    ['"X1","X2"/"a","b"/"b","c"', 'a>b | b>c'],
    ['Character 1,Character 2,scenes/a,b,x/b,c,y', 'a>b | b>c'],
    [':START_ID(Person),since:int,:END_ID(Person),:TYPE/a,1,b,KNOWS', 'a>b'],
    ['start,end/a,b', 'a>b'],
    ['V1,V2/V2,V3', 'V1>V2 | V2>V3'],
    ['0,1/a,b/b,c', 'a>b | b>c'],
    [',0,1/0,a,b/1,b,c', 'a>b | b>c'],
    [',u,v,weight/0,a,b,2/1,b,c,3', 'a>b=2 | b>c=3'],
    [',u,v/4,7,8/9,8,7/11,7,9', '7>8 | 8>7 | 7>9'],
    ['"","V1","V2"/"1","a","b"/"2","b","c"', 'a>b | b>c'],
    ['"from" "to"/"1" "a" "b"/"2" "b" "c"', 'a>b | b>c'],
    ['from,to,weight/a,b,NA/b,c,2', 'a>b | b>c=2'],
    ['target_name,target_id,source_name,source_id/bee,2,ant,1', '1>2'],
    ['id,friend/1,2/2,3/3,1', '1>2 | 2>3 | 3>1'],
    ['id,age/1,30/2,41', '1 | 2'],
    ['name,Id,x/Ann,a,1/Bob,b,2', 'a | b'],
    ['personId:ID,name,:LABEL/p1,Ann,Person', 'p1'],
    ['Id/a/b', 'a | b'],
    ['Id/New York/San Jose', 'New York | San Jose'],
    ['Id,parent/g,/a,g', 'g | a'],
    ['(0, 0) (0, 1) {}/(0, 1) x {}', '(0, 0)>(0, 1) | (0, 1)>x'],
    ['{"nodes":[{"id":"0"},{"id":"1"}],"edges":[{"source":1,"target":0}]}', '1>0'],
    [
      '[{"source":1234567890123456789,"target":1234567890123456790}]',
      '1234567890123456789>1234567890123456790',
    ],
    [',0,1,2/a,0,1,0/b,0,0,1/c,0,0,0', 'a>b | b>c'],
    [',a,b,c/0,0,1,0/1,0,0,1/2,0,0,0', 'a>b | b>c'],
    ['0,1,2/0,1,0/0,0,1/0,0,0', '0>1 | 1>2'],
    ['"V1","V2","V3"/0,1,0/0,0,1/0,0,0', 'V1>V2 | V2>V3'],
    ['"","X1st","New.York"/"1st",0,1/"New York",0,0', '1st>New York'],
    [',a,b/a,NA,2/b,0,NA', 'a>b=2'],
    [',x,y,z/a,1,0,0/b,0,1,1', 'a>x | b>y | b>z'],
    ['NA,1,NA/NA,NA,1/NA,NA,NA', '1>2 | 2>3'],
    ['%%MatrixMarket matrix coordinate pattern general/2 3 2/1 1/2 1', 'L1>R1 | L2>R1 | R2 | R3'],
    ['% sym unweighted/% 1 3 3/1 2 1 1100', '1~2 | 3'],
    ['% asym signed/1\t2\t-1', '1>2=-1'],
    ["a b {}/b c {'weight': np.float64(2.0)}", 'a>b | b>c=2'],
    ['3 3/1 2/2 3/3 1', '3>3 | 1>2 | 2>3 | 3>1'],
    ['a,hub,b/b,hub,c/c,hub,a/hub', 'a>hub | a>b | b>hub | b>c | c>hub | c>a'],
  ])('reads %j', (text, expected) => {
    expect(sketch(read(text).graph)).toBe(expected);
  });

  it.each([
    ['a pp b c/b pp c/c pp a', /source: 0 and target: 2/],
    ['a,b,likes/b,c/c,a,likes', /source: 0 and target: 1/],
    ['id,bus0,bus1/e1,a,b/e2,b,c', /perhaps to "bus0" and "bus1"/],
    ['year,buyer,seller/1990,a,b/1991,b,c/1992,c,a', /perhaps to "buyer" and "seller"/],
    ['% a comment/3 2 011/5 2 7/5 1 7 3 4/5 2 4', /METIS/],
    ['Creator "x"/graph/[ node [ id 1 ] ]', /GML/],
    ['p edge 2 1/e 1 2', /DIMACS/],
    ['nodedef>name VARCHAR/a', /GDF/],
    ['person,E1,E2,E3/ann,1,0,1/bob,0,1,1', /Set source and target, or format: 'matrix'/],
    ['source,target,weight/a,b,2/c,,', /remove the row/],
    ['<html><body>/', /XML with the root "html"/],
    ["a b {}/b c {'x': <object>}", /Line 2.*plain values/],
    ['%%MatrixMarket matrix coordinate pattern general/999999999 999999999 1/1 1', /maxVertices/],
  ])('refuses %j', (text, message) => {
    expect(importError(() => read(text)).message).toMatch(message);
  });

  it.each([
    ['Id,degree/1,2/2,1', /format: 'vertexTable'/],
    [':START_ID(Person),:END_ID(Movie)/1,1', /id spaces/],
    ['source,target/1,2.0/2,3.0', /"2.0" and "2"/],
    ['"from","to"/"c",NA', /NA was read as a vertex/],
    [',a,Total/a,1,1/Total,1,1', /"Total" was read as a vertex/],
    ['From;To;Weight/a;b;1.234/b;c;800', /not as thousands/],
    ['# Undirected graph/1 2', /calls the graph undirected/],
  ])('warns of %j', (text, warning) => {
    expect(read(text).warnings).toContainEqual(expect.stringMatching(warning));
  });

  it('does not merge or split vertices by their type in silence', () => {
    expect(importError(() => read('1,2/x,y', { vertex: Number })).message).toMatch(/gave NaN for "x"/);
    const { graph } = read('1,2', { vertex: Number });
    expect(read('Id,Label/1,A', { into: graph }).warnings).toEqual([
      expect.stringContaining('vertex: Number'),
    ]);
  });

  it('reads a refused format as a table when told to', () => {
    expect(importGraph(small('metis.graph'), { format: 'adjacencyList' }).graph.edgeSet().size).toBe(6);
  });

  it("keeps the values in networkx's dictionaries", () => {
    const { graph } = read(`a b {'say': "it's", 'path': ('x', 1), 'ok': True, 'no': None, 'q': 'a"\\\\'}`);
    expect(attributesOf(graph).edges).toEqual([
      { say: "it's", path: ['x', 1], ok: true, no: null, q: 'a"\\' },
    ]);
  });
});

describe('columns as attributes', () => {
  const TABLE = 'from,to,zip,n,ok,type,__proto__/a,b,007,1.5,true,cable,x/b,c,12,-2,,Directed,';

  it('have a type only if every cell would be written back the same', () => {
    const { graph, warnings } = read(TABLE);
    expect([attributesOf(graph).edges, warnings]).toEqual([
      [
        { zip: '007', n: 1.5, ok: true, type: 'cable', ['__proto__']: 'x' },
        { zip: '12', n: -2 },
      ],
      [],
    ]);
  });

  it('are warned of where they are not kept', () => {
    const { graph, warnings } = importCsv(TABLE.replaceAll('/', '\n'));
    expect(attributesOf(graph).edges).toEqual([{}, {}]);
    expect(warnings.join()).toMatch(/"zip", "n", "ok", "__proto__".*"type"/);
    expect(read('from,to,n,n,/a,b,1,2').warnings).toEqual(['Ignored the column "n".']);
  });

  it('take quotes for text, unless everything is quoted', () => {
    expect(attributesOf(read('from,to,n/a,b,"5"').graph).edges).toEqual([{ n: '5' }]);
    expect(attributesOf(read('"from","to","n","m"/"a","b","5",""').graph).edges).toEqual([{ n: 5 }]);
  });

  it('add to the vertices of a graph, and are saved so that no spreadsheet runs them', () => {
    const { graph } = read('from,to/a,b');
    expect(read('Id,Label,size/b,=cmd(),-1/c,Cat,', { into: graph }).format).toBe('vertexTable');
    expect(exportGraph(graph, { format: 'vertexTable' })).toBe("Id,Label,size\na,,\nb,'=cmd(),-1\nc,Cat,\n");
  });
});

it('refuses a row of too many fields, and too many rows before it makes their vertices', () => {
  expect(importError(() => read('a,'.repeat(2_000_001))).message).toMatch(/more than 2000000 fields/);
  let made = 0;
  const options = { limits: { maxEdges: 2 }, vertex: () => ++made };
  for (const text of ['from,to/a,b/c,d/e,f', 'a b/c d/e f'])
    expect([importError(() => read(text, options)).message, made]).toEqual([
      expect.stringContaining('maxEdges'),
      0,
    ]);
});
