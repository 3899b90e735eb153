// Runs in a project that has installed livegraph, and only one entry's peers: node one-entry.mjs <entry>
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { createGraph } from 'livegraph';

const [name] = process.argv.slice(2);
const require = createRequire(import.meta.url);
const entry = await import(`livegraph/${name}`);
const graph = createGraph();
graph.connect('a', 'b');

function rendered(read) {
  return require('react-dom/server').renderToString(require('react').createElement(read));
}

if (name === 'yjs') {
  const doc = new (await import('yjs')).Doc();
  const copy = createGraph();
  for (const each of [graph, copy]) entry.bindYjs(each, doc);
  assert.ok(copy.containsEdge('a', 'b'));
} else if (name === 'react')
  assert.equal(
    rendered(() => entry.useGraph(graph, () => graph.degreeOf('a'))),
    '1',
  );
else
  assert.equal(
    rendered(() => entry.useFlow(graph).nodes.length),
    '2',
  );

const FOREIGN = { yjs: ['react', '@xyflow/react'], react: ['yjs', '@xyflow/react'], 'react-flow': ['yjs'] };
for (const peer of FOREIGN[name]) assert.throws(() => require.resolve(peer));
