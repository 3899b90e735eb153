// node check-saves.mjs <release folder>. Plain JavaScript, so that `livegraph` is the build and not the sources.
import { deepStrictEqual } from 'node:assert';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const folder = resolve(process.argv[2]);
const { saves } = await import(pathToFileURL(join(folder, 'saves.mjs')).href);

/** All that the file records, in order. It does not lean on `graphsEqual`, which is under test too. */
function contents(graph, file) {
  const type = graph.getType();
  return {
    // CSV does not record whether loops and parallel edges are allowed.
    type: file.endsWith('.csv') ? [type.directed, type.weighted] : type,
    vertices: [...graph.vertexSet()],
    edges: [...graph.edgeSet()].map((edge) => [
      graph.getEdgeSource(edge),
      graph.getEdgeTarget(edge),
      graph.getEdgeWeight(edge),
      edge,
    ]),
  };
}

deepStrictEqual(
  readdirSync(join(folder, 'fixtures')).sort(),
  ['output.txt', ...saves.map(({ file }) => file)].sort(),
);
for (const { file, graph, save, open } of saves) {
  const bytes = readFileSync(join(folder, 'fixtures', file));
  const text = bytes.toString();
  try {
    const opened = open(bytes).graph;
    deepStrictEqual(
      { opened: contents(opened, file), saved: save(graph), savedAgain: save(opened) },
      { opened: contents(graph, file), saved: text, savedAgain: text },
    );
  } catch (error) {
    console.error(`${file}: ${error.message}`);
    process.exit(1);
  }
}
console.log(`${saves.length} files open whole, and are saved with the same bytes`);
