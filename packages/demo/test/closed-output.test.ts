import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, it } from 'vitest';

it('ends quietly when its reader has gone', async () => {
  const demo = spawn(process.execPath, ['--import', 'tsx', 'packages/demo/src/main.ts']);
  let complaints = '';
  demo.stderr.on('data', (text) => {
    complaints += text;
  });
  demo.stdout.destroy();
  const [code] = await once(demo, 'close');
  expect([code, complaints]).toEqual([0, '']);
});
