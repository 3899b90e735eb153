// npm run playground -- [--share] [Vite's options]
import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startSyncServer } from './sync-server';

const options = process.argv.slice(2);
const server = options.includes('--share') ? await startSyncServer() : undefined;
if (server) console.log(`Sharing the Edit page through ${server.url}. Open it in a second browser to join.`);

const vite = join(dirname(createRequire(import.meta.url).resolve('vite/package.json')), 'bin/vite.js');
const root = fileURLToPath(new URL('..', import.meta.url));
const child = spawn(process.execPath, [vite, root, ...options.filter((option) => option !== '--share')], {
  stdio: 'inherit',
  env: { ...process.env, VITE_SYNC_URL: server?.url ?? '' },
});
child.on('exit', (code) => process.exit(code ?? 0));
for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal));
