import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { defineConfig, type Options } from 'tsup';

/** What the root package and the `@livegraph/*` packages are built with alike. */
export const common: Options = {
  format: 'esm',
  target: 'es2022',
  platform: 'neutral',
  // Shared chunks give all entries one copy of each class.
  splitting: true,
  clean: true,
};

/**
 * The options for these entries. saxes is CommonJS, which bundlers keep with any file that imports it. Its one importer
 * is built as an entry too, to put it in a file that they can drop whole.
 */
export function entries(files: string[], saxesImporter: string): Options {
  const byName = (paths: string[]): Record<string, string> =>
    Object.fromEntries(paths.filter((path) => existsSync(path)).map((path) => [basename(path, '.ts'), path]));
  return { entry: byName([...files, saxesImporter]), dts: { entry: byName(files) } };
}

/** Builds the `@livegraph/*` package in the working directory, leaving its siblings as imports. */
export default defineConfig({
  ...common,
  ...entries(['src/index.ts', 'src/internal.ts'], 'src/xml/saxes.ts'),
  tsconfig: '../../tsconfig.base.json',
  external: [/^@livegraph\//],
});
