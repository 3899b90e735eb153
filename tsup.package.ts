import { existsSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';

/** What the root package and the `@livegraph/*` packages are built with alike. */
export const common: Options = {
  format: 'esm',
  target: 'es2022',
  platform: 'neutral',
  // Shared chunks give all entries one copy of each class.
  splitting: true,
  dts: true,
  clean: true,
};

/** Builds the `@livegraph/*` package in the working directory, leaving its siblings as imports. */
export default defineConfig({
  ...common,
  entry: ['src/index.ts', 'src/internal.ts'].filter((file) => existsSync(file)),
  tsconfig: '../../tsconfig.base.json',
  external: [/^@livegraph\//],
});
