import { DefaultGraph, DefaultListenableGraph } from 'livegraph';
import { exportCsv, exportJson, importCsv, importJson } from 'livegraph/io';
import { call, contents, filled, hear, print, section } from './print.mjs';

/** Saving again shows that nothing came in besides the graph. Warnings are counted, since wording is no promise. */
function report(label, result) {
  const { graph, format, warnings } = result;
  print(
    label,
    Object.keys(result),
    format,
    warnings.length,
    contents(graph),
    JSON.stringify(exportJson(graph)),
  );
}

section('importCsv');
for (const [text, options] of [
  ['from,to\na,b\nb,c\na,b\n'],
  ['From;To;Weight\nOslo;Bergen;463,5\n'],
  ['Source,Target,Type,Label\na,b,Undirected,ferry\n'],
  ['# a comment\n1\t2\n2\t3\n', { vertex: Number }],
  ['a,b,c\nb,c\nc\n'],
  [',a,b\na,,2.5\nb,1,\n'],
  ['0,1\n1,0\n', { format: 'matrix', directed: false }],
  ['x,y,km\na,b,3\n', { source: 'y', target: 0, weight: 'km', edge: (row) => `${row.km} km` }],
]) {
  report(JSON.stringify(text), importCsv(text, options));
}
report('UTF-16', importCsv(Buffer.from('\uFEFFfrom,to\né,ø\n', 'utf16le')));
call(() => importCsv('from,to\na,b\nb,c\n', { limits: { maxEdges: 1 } }));
try {
  importCsv('source,target,weight\na,b,1\nb,c,heavy\n');
} catch (error) {
  print('a bad weight', error, error.line, error.column);
}
const into = new DefaultListenableGraph(new DefaultGraph());
into.on('changed', hear('changed'));
call(() => importCsv('from,to,kind\na,b,rail\nb,c,road\n', { into }).graph === into);

section('importJson');
const nodeLink = {
  directed: false,
  nodes: [{ id: 'a', group: 1 }, { id: 'b' }],
  links: [{ source: 'a', target: 'b', weight: 2, value: 7 }],
};
report('node-link', importJson(JSON.stringify(nodeLink)));
report('another weight', importJson(nodeLink, { weight: 'value', vertex: (id) => id.toUpperCase() }));
report(
  'graphology',
  importJson({
    options: { type: 'directed', multi: false, allowSelfLoops: true },
    nodes: [{ key: 'a', attributes: { x: 1 } }, { key: 'b' }],
    edges: [{ key: 'e', source: 'a', target: 'b', attributes: { weight: 3 } }],
  }),
);
call(() => importJson('{'));
call(() => importJson({ ...exportJson(into), version: 1000 }));

section('Refused exports');
const parallel = filled(new DefaultGraph({ allowsMultipleEdges: true }), ['a', 'b'], ['a', 'b']);
call(() => exportCsv(parallel, { format: 'matrix' }));
call(() => [parallel.addVertex('alone'), exportCsv(parallel)]);
call(() => exportJson(filled(new DefaultGraph(), [new Date(0), 'a'])));
