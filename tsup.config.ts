import { readdirSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { common, entries } from './tsup.package';

const ENTRIES = readdirSync('packages/entries/src').map((file) => `packages/entries/src/${file}`);

export default defineConfig({
  ...common,
  ...entries(ENTRIES, 'packages/io/src/xml/saxes.ts'),
  // The base config has no Node types, so a Node API in a library package fails the build.
  tsconfig: 'tsconfig.base.json',
  sourcemap: true,
  esbuildOptions(options) {
    // Constants become variables in the bundle, which users' minifiers no longer inline.
    options.minifySyntax = true;
  },
});
