import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

/** The checkout. npm runs scripts from there. */
export const ROOT: string = process.cwd();

/** The path of a tool that this package or the root installs. */
export function tool(name: 'tsc' | 'tsx' | 'publint' | 'attw'): string {
  return resolve(ROOT, name === 'tsc' || name === 'tsx' ? '' : 'packages/tooling', 'node_modules/.bin', name);
}

/** Runs a command and returns what it printed. If it fails, the error has all its output. */
export function run(cwd: string, command: string, ...args: string[]): string {
  // What npm and pnpm tell their scripts about this project must not reach another.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(NODE_PATH|npm_(package|lifecycle|config_local_prefix))/.test(name),
    ),
  );
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  if (status === 0) return stdout;
  throw new Error(`Failed: ${command} ${args.join(' ')}\n${error ?? ''}${stdout}${stderr}`);
}
