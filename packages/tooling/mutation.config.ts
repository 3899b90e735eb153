import { defineConfig } from 'vitest/config';
import { sourceAliases } from '../../source-aliases';

/** The tests that `npm run mutate` runs for each mutant: those of the two packages, less the slowest. */
export default defineConfig({
  resolve: { alias: sourceAliases },
  esbuild: { target: 'es2022' },
  test: {
    include: ['packages/{listenable,connectivity,views,entries}/test/*.test.ts'],
    exclude: ['**/real-data.test.ts', 'packages/views/test/contract.test.ts'],
    testNamePattern:
      /^(?!.*(million|4096 vertices|1024 vertices in clusters \((6|25)|DefaultListenableGraph, (?!directed weighted,|allowsSelfLoops allowsM)))/,
    testTimeout: 60_000,
  },
});
