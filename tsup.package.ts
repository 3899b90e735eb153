import { existsSync } from 'node:fs';
import { defineConfig } from 'tsup';

/** Builds the `@livegraph/*` package in the working directory, leaving its siblings as imports. */
export default defineConfig({
  entry: ['src/index.ts', 'src/internal.ts'].filter((file) => existsSync(file)),
  tsconfig: '../../tsconfig.base.json',
  external: [/^@livegraph\//],
  format: 'esm',
  target: 'es2022',
  platform: 'neutral',
  splitting: true,
  dts: true,
  clean: true,
});
