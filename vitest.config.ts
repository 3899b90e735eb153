import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { sourceAliases } from './source-aliases';
import projects from './vitest.workspace';

export default defineConfig({
  resolve: { alias: sourceAliases },
  esbuild: { target: 'es2022', jsx: 'automatic' },
  test: {
    projects,
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: availableParallelism(),
    setupFiles: ['packages/testkit/src/yield-between-tests.ts'],
    // No test measures time; this only has to outlast million-vertex cases on a slow machine.
    testTimeout: 120_000,
  },
});
