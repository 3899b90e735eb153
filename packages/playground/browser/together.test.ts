import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startSyncServer } from '../server/sync-server';
import { openForEachTest } from './harness';

const field = (page, id, name) => page.locator(`.react-flow__node[data-id="${id}"]`).getByLabel(name);
const total = (page) => page.locator('[data-id="total"] output').textContent();

describe('with no server', () => {
  const harness = openForEachTest('edit.html');

  it("shares edits between tabs, undoes only a tab's own, and keeps them through a reload", async () => {
    const first = harness.page;
    await field(first, 'price', 'Value').fill('20');
    const [second] = await Promise.all([
      first.waitForEvent('popup'),
      first.evaluate(() => void window.open(location.href)),
    ]);
    const errors = [];
    second.on('pageerror', (error) => errors.push(error));
    await expect.poll(() => total(second)).toBe('65');
    await field(second, 'count', 'Value').fill('5');
    await expect.poll(() => total(first)).toBe('105');
    await field(first, 'count', 'Name').fill('<img src=x>');
    await expect.poll(() => field(second, 'count', 'Name').inputValue()).toBe('<img src=x>');
    await field(second, 'shipping', 'Value').fill('7');
    await field(first, 'price', 'Value').fill('30');
    await expect.poll(() => total(second)).toBe('157');
    await second.getByRole('button', { name: 'Undo Set value' }).click();
    await expect.poll(() => total(first)).toBe('155');
    expect([errors, await second.locator('img').count()]).toEqual([[], 0]);
    await second.close();
    await first.reload();
    await expect.poll(() => total(first)).toBe('155');
  });
});

describe('with the server', () => {
  let server;
  beforeAll(async () => {
    server = await startSyncServer();
    process.env.VITE_SYNC_URL = server.url;
  });
  const harness = openForEachTest('edit.html');
  afterAll(() => server.close());

  it('shares edits with a second browser', async () => {
    const first = harness.page;
    const second = await first.context().browser().newPage();
    await second.goto(first.url());
    await field(second, 'price', 'Value').fill('20');
    await expect.poll(() => total(first)).toBe('65');
    await second.close();
  });
});
