// Holds the built package to each release in packages/tooling/released. It only reads what was recorded.
import { strictEqual } from 'node:assert';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run, tool } from './shell';

const RELEASES = join(ROOT, 'packages/tooling/released');
const STRICT = ['--noEmit', '--strict', '--noImplicitOverride', '--skipLibCheck', '--target', 'es2022'];

function checkProgram(folder: string): string {
  const printed = run(folder, process.execPath, 'program/main.mjs').split('\n');
  const recorded = readFileSync(join(folder, 'fixtures/output.txt'), 'utf8').split('\n');
  for (let index = 0; index < Math.max(printed.length, recorded.length); index++) {
    // Only the first difference is shown, since a line too many shifts all the rest.
    const message = `Line ${index + 1} of output.txt differs.\nreleased: ${recorded[index]}\nnow:      ${printed[index]}`;
    strictEqual(printed[index], recorded[index], message);
  }
  return `the program prints the same ${recorded.length - 1} lines`;
}

function checkTypes(folder: string): string {
  run(folder, tool('tsc'), ...STRICT, '--module', 'esnext', '--moduleResolution', 'bundler', 'types.ts');
  return 'types.ts compiles';
}

function checkSaves(folder: string): string {
  return run(RELEASES, process.execPath, 'check-saves.mjs', folder).trim();
}

const releases = readdirSync(RELEASES).filter((name) => !name.includes('.'));
if (releases.length === 0) throw new Error('Found no releases.');
for (const release of releases) {
  for (const check of [checkProgram, checkTypes, checkSaves]) {
    try {
      console.log(`${release}: ${check(join(RELEASES, release))}`);
    } catch (error) {
      console.error(`${release}: BROKEN. ${(error as Error).message}`);
      process.exitCode = 1;
    }
  }
}
