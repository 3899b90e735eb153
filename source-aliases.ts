import { fileURLToPath } from 'node:url';

const packages = fileURLToPath(new URL('packages', import.meta.url));

/** Vite's form of `paths` in tsconfig.base.json, so that tests and the playground run on sources. */
export const sourceAliases = [
  { find: /^livegraph$/, replacement: `${packages}/entries/src/index.ts` },
  { find: /^livegraph\/([\w-]+)$/, replacement: `${packages}/entries/src/$1.ts` },
  { find: /^@livegraph\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
  { find: /^@livegraph\/([\w-]+)\/internal$/, replacement: `${packages}/$1/src/internal.ts` },
];
