import { existsSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';
import root from './tsup.config';

/** Builds the `@livegraph/*` package in the working directory, leaving its siblings as imports. */
export default defineConfig({
  ...(root as Options),
  entry: ['src/index.ts', 'src/internal.ts'].filter((file) => existsSync(file)),
  tsconfig: '../../tsconfig.base.json',
  external: [/^@livegraph\//],
});
