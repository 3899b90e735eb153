import { defineConfig } from 'tsup';
import { common } from './tsup.package';

export default defineConfig({
  ...common,
  entry: ['packages/entries/src/*.ts'],
  // The base config has no Node types, so a Node API in a library package fails the build.
  tsconfig: 'tsconfig.base.json',
  sourcemap: true,
  esbuildOptions(options) {
    // Constants become variables in the bundle, which users' minifiers no longer inline.
    options.minifySyntax = true;
  },
});
