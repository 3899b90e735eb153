import { readFileSync } from 'node:fs';
import { beforeEach, expect, it } from 'vitest';
import { openForEachTest } from './harness';

const harness = openForEachTest('index.html');
const { screenshot } = harness;
let page;

const shown = (id) => expect.poll(() => page.getByTestId(id).textContent());
const press = (name) => page.getByRole('button', { name, exact: true }).click();
const upload = (name, text) =>
  page
    .getByLabel('Open CSV or JSON')
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
const inDrawing = (read) => page.evaluate(`(${read})(document.querySelector('.canvas')._cyreg.cy)`);
const drawn = (read) => expect.poll(() => inDrawing(read));

beforeEach(async () => {
  page = harness.page;
  await shown('count').toBe('1');
});

it('closes ATL from the keyboard, keeps the colour of the mainland, and undoes and redoes', async () => {
  const colorOfDenver = (cy) => cy.$('[label = "DEN"]').data('color');
  await drawn(colorOfDenver).toMatch(/^hsl/);
  const color = await inDrawing(colorOfDenver);
  await page.getByLabel('Search for airports').fill('atl');
  await page.keyboard.press('Enter');
  await shown('count').toBe('16');
  await drawn((cy) => new Set(cy.nodes().map((node) => node.data('color'))).size).toBe(16);
  expect(await inDrawing(colorOfDenver)).toBe(color);
  expect(await page.getByRole('region', { name: 'Events' }).getByRole('listitem').count()).toBe(100);
  await press('Undo');
  await shown('count').toBe('1');
  await drawn((cy) => [cy.nodes().length, cy.edges().length]).toEqual([305, 5366]);
  await page.keyboard.press('Control+Shift+Z');
  await shown('count').toBe('16');
  for (let times = 0; times < 3; times++) await press('Close busiest');
  await shown('count').toBe('33');
  await screenshot('playground');
  await page.setViewportSize({ width: 390, height: 800 });
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await drawn((cy) => cy.nodes().renderedBoundingBox().x2).toBeLessThan(390);
  await screenshot('phone');
});

it('closes an airport by a click', async () => {
  await drawn((cy) => cy.nodes().length).toBe(305);
  await page
    .locator('.canvas')
    .click({ position: await inDrawing((cy) => cy.$('[label = "ATL"]').renderedPosition()) });
  await shown('count').toBe('16');
});

it('opens a file, shows its ids as text, edits it through the reversed view, and downloads it', async () => {
  const hostile = '<img src=x onerror=alert(1)>';
  await upload('mine.csv', `from,to,note\n${hostile},b,x\nc,d,y\n`);
  await shown('count').toBe('2');
  expect(await page.getByRole('region', { name: 'Components' }).textContent()).toContain(hostile);
  expect([
    await page.locator('img').count(),
    await page.getByText('Ignored the column "note"').count(),
  ]).toEqual([0, 1]);
  await page.getByLabel('Reversed view').check();
  await drawn((cy) => cy.edges().map((edge) => edge.source().data('label'))).toEqual(['b', 'd']);
  await page.getByLabel('From', { exact: true }).fill('b');
  await page.getByLabel('To', { exact: true }).fill('c');
  await press('Add edge');
  await shown('count').toBe('1');
  await page.getByLabel('Reversed view').uncheck();
  const [download] = await Promise.all([page.waitForEvent('download'), press('Download CSV')]);
  expect(readFileSync(await download.path(), 'utf8')).toBe(`source,target\n"${hostile}",b\nc,d\nc,b\n`);
  await page.getByLabel('Reversed view').check();
  await press('Remove');
  await shown('count').toBe('2');
  await screenshot('upload');
});

it('keeps the graph when a dropped file fails, and tries again with its columns named', async () => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['bait,prey,score\na,b,1\n'], 'odd.csv'));
    return transfer;
  });
  await page.dispatchEvent('.page', 'drop', { dataTransfer });
  expect(await page.getByRole('alert').textContent()).toMatch(/unchanged.*"bait", "prey", "score"/);
  await shown('sizes').toContain('305 airports');
  await screenshot('error');
  await page.getByLabel('Source column').fill('bait');
  await page.getByLabel('Target column').fill('prey');
  await press('Try again');
  await shown('sizes').toContain('2 vertices');
});

it('shows the components of a graph too large to draw', async () => {
  const links = Array.from({ length: 5000 }, (_, index) => ({ source: index, target: index + 5000 }));
  await upload('large.json', JSON.stringify({ links }));
  await shown('count').toBe('5,000');
  expect(await page.getByText('This graph is not drawn').count()).toBe(1);
});
