import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { ROOT } from './shell';

/** In gzipped bytes. Both are over their goals; the ceilings keep them from growing further unnoticed. */
const BUNDLES = [
  { names: 'DefaultGraph', goal: 9000, ceiling: 9600 },
  { names: 'DefaultGraph, DefaultListenableGraph, ConnectivityInspector', goal: 26_000, ceiling: 31_500 },
];

/** Bundles parts of the main entry with their dependencies, and throws if one is over its ceiling. */
export function checkSizes(): void {
  for (const { names, goal, ceiling } of BUNDLES) {
    const stdin = { contents: `export { ${names} } from './dist/index.js';`, resolveDir: ROOT };
    const { outputFiles, metafile } = buildSync({
      stdin,
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
      metafile: true,
    });
    const size = gzipSync(outputFiles[0].contents, { level: 9 }).length;
    console.log(`${names}: ${size} bytes gzipped, against a goal of ${goal}`);
    if (size > ceiling) throw new Error(`That is over the ceiling of ${ceiling} bytes.`);
    if (Object.keys(metafile.inputs).some((file) => file.includes('papaparse')))
      throw new Error('The main entry loads the CSV library.');
  }
}
