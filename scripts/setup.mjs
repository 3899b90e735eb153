// Installs dependencies and builds dist/, skipping each step whose inputs have not changed.
// It prints to stderr only, so that `npm pack --json` and piped demo output stay clean.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNPM, root, run } from './run.mjs';

const stamps = join(root, 'node_modules/.cache/livegraph');
const tsup = 'node_modules/tsup/dist/cli-default.js';
const exists = (path) => existsSync(join(root, path));

function runIfChanged(step, inputs, output, action) {
  const hash = createHash('sha256');
  for (const file of inputs) hash.update(file).update(readFileSync(join(root, file)));
  const digest = hash.digest('hex');
  const stamp = join(stamps, step);
  if (exists(output) && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  console.error(`livegraph: ${step}…`);
  action();
  mkdirSync(stamps, { recursive: true });
  writeFileSync(stamp, digest);
}

const isBundled = (name) =>
  name === 'entries' ||
  !JSON.parse(readFileSync(join(root, 'packages', name, 'package.json'), 'utf8')).private;
const sources = readdirSync(join(root, 'packages'))
  .filter((name) => exists(`packages/${name}/package.json`) && isBundled(name))
  .map((name) => `packages/${name}/src`)
  .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file)))
  .filter((file) => file.endsWith('.ts'));

// During an install from git, npm has already fetched all that the build needs.
if (!(process.argv.includes('--prepare') && exists(tsup))) {
  runIfChanged('installing', ['pnpm-lock.yaml'], 'node_modules/.pnpm', () =>
    run('npx', ['--yes', PNPM, 'install', '--frozen-lockfile', '--ignore-scripts', '--prod=false'], {
      // Without a terminal pnpm needs this to replace a node_modules that npm made.
      env: { ...process.env, CI: 'true' },
    }),
  );
}
const configs = ['pnpm-lock.yaml', 'tsup.config.ts', 'tsup.package.ts', 'tsconfig.base.json'];
runIfChanged('building', [...configs, ...sources], 'dist/index.d.ts', () => run('node', [tsup, '--silent']));
