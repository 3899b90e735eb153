import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const PNPM = 'pnpm@10.34.10';
export const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs a command with its output on stderr, and exits if it fails. */
export function run(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32',
    ...options,
  });
  if (status === 0) return;
  console.error(`Failed: ${command} ${args.join(' ')}${error ? ` (${error.message})` : ''}`);
  process.exit(status ?? 1);
}
