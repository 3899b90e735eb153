// Installs the packed packages outside the checkout, and uses them as a newcomer would.
import { strictEqual } from 'node:assert';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkSizes } from './check-sizes';
import { ROOT, run, tool } from './shell';

const scratch = mkdtempSync(join(tmpdir(), 'livegraph-package-'));
const manifestOf = (folder: string): Record<string, Record<string, string>> =>
  JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));
const pinned = (name: string): string =>
  `${name}@${{ ...manifestOf('.').devDependencies, ...manifestOf('packages/tooling').devDependencies }[name]}`;
const REACT = ['react', 'react-dom', '@types/react'];
/** What the user of an entry installs beside livegraph. Other entries need nothing. */
const OWN_PEERS = { yjs: ['yjs'], react: REACT, 'react-flow': [...REACT, '@xyflow/react'] };
const PEERS = [...REACT, '@xyflow/react', 'cytoscape', 'graphology', 'graphology-types', 'yjs'].map(pinned);
const PNPM = /pnpm@[\d.]+/.exec(readFileSync(join(ROOT, 'scripts/run.mjs'), 'utf8'))?.[0] as string;

function pack(name: string, command: (destination: string) => void): string[] {
  const folder = join(scratch, name);
  mkdirSync(folder);
  command(folder);
  const tarballs = readdirSync(folder).map((file) => join(folder, file));
  for (const tarball of tarballs) {
    run(ROOT, tool('publint'), 'run', tarball, '--strict');
    // The packages are ES modules only. Node 20.19 and later can `require` those, which main-job.mjs does.
    run(ROOT, tool('attw'), tarball, '--profile', 'esm-only', '--no-definitely-typed');
  }
  console.log(`${name}: publint and are-the-types-wrong pass on ${tarballs.length}`);
  return tarballs;
}

function install(project: string, ...specs: string[]): void {
  run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...specs);
}

function checkTypes(project: string): void {
  const files = (extension: string): string[] =>
    ['types', 'attribute-types', 'interface-types'].map((name) => `${name}.${extension}`);
  for (const extension of ['mts', 'cts']) {
    for (const file of files('ts'))
      cpSync(join(project, file), join(project, file.replace(/ts$/, extension)));
  }
  const common = ['--noEmit', '--strict', '--target', 'es2022'];
  run(project, tool('tsc'), ...common, '--module', 'nodenext', ...files('mts'), ...files('cts'));
  run(project, tool('tsc'), ...common, '--module', 'esnext', '--moduleResolution', 'bundler', ...files('ts'));
}

/** A user of the oldest RxJS that is supported has one copy, whose operators fit the streams. */
function checkOldestRxjs(tarballs: string[]): void {
  const project = join(scratch, 'project-rxjs');
  cpSync(join(ROOT, 'packages/tooling/consumer'), project, { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  const oldest = `rxjs@${manifestOf('.').dependencies.rxjs.replace('^', '')}`;
  install(project, '--save-exact', oldest, ...tarballs);
  strictEqual(run(project, 'npm', 'ls', 'rxjs', '--all', '--parseable').trim().split('\n').length, 1);
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    target: 'es2022',
    lib: ['esnext', 'dom'],
    module: 'esnext',
    moduleResolution: 'bundler',
    // The `exports` of this RxJS do not name its types, so its users have to.
    paths: { rxjs: ['./node_modules/rxjs/dist/types/index.d.ts'] },
  };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['strictest.ts'] }));
  run(project, tool('tsc'));
  run(project, 'node', 'strictest.js');
  console.log(`${oldest}: one copy, and the strictest options compile and run`);
}

/** The declarations of these entries compile, with whatever is installed. */
function checkEntryTypes(project: string, entries: string[]): void {
  const imports = entries.map((entry, at) => `export * as entry${at} from '${entry}';\n`);
  writeFileSync(join(project, 'entries.mts'), imports.join(''));
  run(
    project,
    tool('tsc'),
    '--noEmit',
    '--strict',
    '--target',
    'es2022',
    '--module',
    'nodenext',
    'entries.mts',
  );
}

/** Each entry works with its own peers alone. What is installed without saving goes at the next install. */
function checkOwnPeers(project: string): void {
  run(project, 'node', 'main-job.mjs', 'root', 'without peers');
  checkEntryTypes(project, ['livegraph', 'livegraph/io', 'livegraph/models', 'livegraph/bridges']);
  for (const [entry, peers] of Object.entries(OWN_PEERS)) {
    install(project, '--no-save', ...peers.map(pinned));
    run(project, 'node', 'one-entry.mjs', entry);
    checkEntryTypes(project, [`livegraph/${entry}`]);
  }
}

function checkInstall(name: string, layout: 'root' | 'scoped', specs: string[]): void {
  const project = join(scratch, `project-${name}`);
  cpSync(join(ROOT, 'packages/tooling/consumer'), project, { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  install(project, ...specs);
  if (layout === 'root') checkOwnPeers(project);
  install(project, ...PEERS);
  run(project, 'node', 'main-job.mjs', layout);
  if (layout === 'root') checkTypes(project);
  console.log(
    `${name}: every entry works by import and by require${layout === 'root' ? ', with types' : ''}`,
  );
}

try {
  checkSizes();
  const packed = pack('root package', (folder) => run(ROOT, 'npm', 'pack', '--pack-destination', folder));
  checkInstall('tarball', 'root', packed);
  checkOldestRxjs(packed);
  // This installs the last commit, not the working tree.
  checkInstall('git', 'root', [`git+${pathToFileURL(ROOT)}`]);
  const libraries = readdirSync(join(ROOT, 'packages')).filter(
    (name) => !manifestOf(`packages/${name}`).private,
  );
  const filters = libraries.flatMap((name) => ['--filter', `@livegraph/${name}`]);
  const tarballs = pack('scoped packages', (folder) =>
    run(ROOT, 'npx', '--yes', PNPM, ...filters, 'pack', '--pack-destination', folder),
  );
  checkInstall('scoped', 'scoped', tarballs);
} finally {
  rmSync(scratch, { recursive: true });
}
