import { defineConfig } from 'tsup';

export default defineConfig({
  entry: ['packages/entries/src/*.ts'],
  // The base config has no Node types, so a Node API in a library package fails the build.
  tsconfig: 'tsconfig.base.json',
  format: 'esm',
  target: 'es2022',
  platform: 'neutral',
  // Shared chunks give all entries one copy of each class.
  splitting: true,
  dts: true,
  clean: true,
});
