import { readFileSync } from 'node:fs';
import type { Locator, Page } from 'playwright-core';
import { beforeEach, expect, it } from 'vitest';
import { openForEachTest, PHONE } from './harness';

const harness = openForEachTest('index.html');
let page: Page;

const shown = (id: string) => expect.poll(() => page.getByTestId(id).textContent());
const button = (name: string): Locator => page.getByRole('button', { name, exact: true });
const region = (name: string): Locator => page.getByRole('region', { name });
const field = (name: string): Locator => page.getByLabel(name, { exact: true });
const focused = () => page.evaluate(() => document.activeElement?.textContent);
const label = (name: string): Locator =>
  page.locator('.overlay div').filter({ has: page.getByText(name, { exact: true }) });
const swatches = () => page.locator('.swatch').evaluateAll((all) => all.map((one) => one.style.background));
const logged = () => region('Events').getByRole('listitem').allTextContents();

async function upload(name: string, text: string): Promise<void> {
  await field('Open a file').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  await page.getByText(`Opened ${name}.`).waitFor();
  await page.locator('[aria-busy=true]').waitFor({ state: 'detached' });
}

async function find(text: string): Promise<void> {
  await page.getByRole('searchbox').fill(text);
  await page.keyboard.press('Enter');
}

/** Where a labelled vertex is in the window, once a frame has shown the latest change. */
async function placeOf(name: string): Promise<{ x: number; y: number }> {
  await label(name).waitFor({ state: 'attached' });
  return page.evaluate(async (wanted) => {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    const marks = [...document.querySelectorAll('.overlay div')];
    const { x, y } = (marks.find((mark) => mark.textContent === wanted) as Element).getBoundingClientRect();
    return { x: Math.round(x), y: Math.round(y) };
  }, name);
}

/** The colour that WebGL really painted at a point. */
async function colorAt(point: { x: number; y: number }): Promise<string> {
  const png = await page.screenshot({ clip: { ...point, width: 1, height: 1 } });
  return page.evaluate(
    async (bytes) => {
      const context = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
      context.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0);
      return `rgb(${context.getImageData(0, 0, 1, 1).data.slice(0, 3).join(', ')})`;
    },
    [...png],
  );
}

async function expectReadableLabels(atLeast: number): Promise<void> {
  await expect.poll(() => page.locator('.overlay span').count()).toBeGreaterThanOrEqual(atLeast);
  const overlapping = await page.evaluate(() => {
    const boxes = [...document.querySelectorAll('.overlay span')].map((span) => span.getBoundingClientRect());
    return boxes.filter((a) =>
      boxes.some(
        (b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom,
      ),
    ).length;
  });
  expect(overlapping).toBe(0);
}

beforeEach(async () => {
  page = harness.page;
  await shown('count').toBe('1');
});

it('draws the airports as a map, names one on hover, and edits its attributes undoably', async () => {
  const [denver, atlanta] = [await placeOf('DEN'), await placeOf('ATL')];
  expect([denver.x < atlanta.x, denver.y < atlanta.y]).toEqual([true, true]);
  await expectReadableLabels(20);
  await page.mouse.move(denver.x, denver.y);
  await expect.poll(() => page.getByRole('tooltip').textContent()).toBe('DEN · Denver Intl, Denver, CO');
  await expectReadableLabels(20);
  await page.mouse.click(denver.x, denver.y);

  await field('city').fill('80249');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Control+Z');
  expect(await field('city').inputValue()).toBe('Denver');
  await button('Redo').click();
  // Only texts are in a description, so the digits stayed one.
  await page.getByRole('searchbox').fill('8024');
  await button('DEN Denver Intl, 80249, CO').click();

  await field('x').fill('west');
  expect(await page.getByRole('alert').textContent()).toContain('a number');
  await field('x').fill('-60');
  await page.keyboard.press('Enter');
  expect((await placeOf('DEN')).x).toBeGreaterThan(atlanta.x);
  await button('Undo').click();
  expect(await placeOf('DEN')).toEqual(denver);

  for (const [name, value] of Object.entries({
    type: 'hub',
    size: '900',
    color: 'red',
    hidden: 'yes',
    label: '007',
  })) {
    await field('New attribute').fill(name);
    await field('Its value').fill(value);
    await page.keyboard.press('Enter');
  }
  expect(await placeOf('007')).toEqual(denver);
  const [blue] = await swatches();
  expect(await colorAt(denver)).toBe(blue);
  expect(await colorAt({ x: denver.x, y: denver.y - 120 })).not.toBe(blue);
});

it('closes and reopens airports in any order, logs it briefly, and keeps the focus', async () => {
  await find('denver');
  await button('Close').click();
  await shown('sizes').toContain('304 airports');
  await button('Close busiest').click();
  await button('Reopen DEN').click();
  await shown('count').toBe('16');
  expect(await region('Closed airports').getByRole('listitem').allTextContents()).toEqual(['↺ ATL']);
  const lines = await logged();
  expect(lines).toContainEqual(expect.stringMatching(/^edgeRemoved ×\d{3} /));
  expect(lines).toContainEqual(expect.stringMatching(/^componentSplit /));
  expect(lines).toContain('vertexRemoved ATL');
  expect(new Set((await swatches()).slice(0, 10)).size).toBe(10);

  expect(await focused()).toBe('Reopen all');
  await page.keyboard.press('Enter');
  await shown('sizes').toBe('305 airports · 5,366 routes');
  await button('Undo').focus();
  for (let times = 0; times < 4; times++) await page.keyboard.press('Enter');
  expect([await button('Undo').isDisabled(), await focused()]).toEqual([true, 'Undo']);
  await page.keyboard.press('Control+Shift+Z');
  await button('Reopen DEN').waitFor();
});

it('lays out a file, splits it with the slider, keeps colours through undo, and fits it again', async () => {
  const rows = ['a,b,9', 'b,c,9', 'c,d,9', 'd,e,1', 'e,f,9', 'f,g,9', 'g,h,5', 'h,i,9'];
  await upload('chain.csv', `source,target,weight\n${rows.join('\n')}`);
  await expectReadableLabels(9);
  const slider = await page.getByRole('slider').boundingBox();
  if (!slider) throw new Error('The slider is not shown.');
  await page.mouse.move(slider.x + 6, slider.y + slider.height / 2);
  await page.mouse.down();
  await page.mouse.move(slider.x + slider.width / 2, slider.y + slider.height / 2);
  await shown('count').toBe('2');
  await page.mouse.move(slider.x + slider.width, slider.y + slider.height / 2);
  await shown('count').toBe('3');
  await page.mouse.up();

  const places = [await placeOf('a'), await placeOf('f'), await placeOf('i')];
  const painted = async () => [await colorAt(places[0]), await colorAt(places[1]), await colorAt(places[2])];
  const colors = await swatches();
  expect([new Set(colors).size, await painted()]).toEqual([3, colors]);
  // The third component goes altogether, and its colour passes to a half of the second.
  for (const name of ['h', 'i', 'f']) {
    await find(name);
    await button('Close').click();
  }
  for (let times = 0; times < 3; times++) await button('Undo').click();
  expect(await placeOf('f')).toEqual(places[1]);
  expect(await painted()).toEqual(colors);

  await page.mouse.move(places[1].x, places[1].y);
  await page.mouse.down();
  await page.mouse.move(places[1].x + 15, places[1].y + 15, { steps: 4 });
  await page.mouse.up();
  await page.mouse.move(0, 0);
  await expect.poll(() => placeOf('f')).not.toEqual(places[1]);
  await button('Fit').click();
  await expect.poll(() => placeOf('f')).toEqual(places[1]);
});

async function saveAs(label) {
  await field('Format to save').selectOption({ label });
  const [download] = await Promise.all([page.waitForEvent('download'), button('Download').click()]);
  return readFileSync(await download.path(), 'utf8');
}

it('draws a file at its own positions, and opens what it saves in each format', async () => {
  const nodes = [
    ['west', 0, 5],
    ['east', 90, 5],
    ['middle', 30, 5],
  ].map(([id, x, y]) => ({ id, x, y, label: `<${id}>` }));
  await upload('mine.json', JSON.stringify({ nodes, links: [{ source: 'west', target: 'east' }] }));
  for (const label of ['JSON', 'GraphML', 'GEXF', 'DOT']) {
    await shown('sizes').toBe('3 vertices · 1 edge');
    const text = await saveAs(label);
    await upload('empty.json', '{"nodes":[],"links":[]}');
    await shown('count').toBe('0');
    await upload(`saved.${label}`, text);
    await shown('count').toBe('2');
    expect(await region('Components').textContent()).toContain('<middle>');
  }
  const [west, middle, east] = [await placeOf('<west>'), await placeOf('<middle>'), await placeOf('<east>')];
  expect((middle.x - west.x) / (east.x - west.x)).toBeCloseTo(1 / 3, 1);
});

it('shows the ids of a file as text, edits it through the reversed view, and downloads it', async () => {
  const markup = '<img src=x onerror=alert(1)>';
  await upload('mine.csv', `from,to\n${markup},b\nconstructor,d\n`);
  await placeOf(markup);
  expect(await region('Components').textContent()).toContain(markup);
  await field('Reversed view').check();
  await page.getByText('Add or remove edges').click();
  await field('From').fill('b');
  await field('To').fill('constructor');
  await button('Add edge').click();
  await shown('count').toBe('1');
  expect(await logged()).toContain('edgeAdded b → constructor');
  expect(await page.locator('img').count()).toBe(0);
  await field('Reversed view').uncheck();
  expect(await saveAs('CSV edges')).toBe(`source,target\n"${markup}",b\nconstructor,d\nconstructor,b\n`);
  await field('Reversed view').check();
  await button('Remove').click();
  await shown('count').toBe('2');
});

it('keeps the graph when a dropped file fails, offers its columns, and declines to draw a huge one', async () => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['bait,prey,score\r"a;1",b,1\r"a;2",b,1\r'], 'odd.csv'));
    return transfer;
  });
  await page.dispatchEvent('.page', 'drop', { dataTransfer });
  expect(await page.getByRole('alert').textContent()).toMatch(/unchanged.*"bait", "prey", "score"/);
  await shown('sizes').toContain('305 airports');
  const source = page.getByLabel('Source column');
  expect(await source.getByRole('option').allTextContents()).toEqual(['Detect', 'bait', 'prey', 'score']);
  await source.selectOption({ label: 'bait' });
  await page.getByLabel('Target column').selectOption({ label: 'prey' });
  await button('Try again').click();
  await shown('sizes').toBe('3 vertices · 2 edges');

  await upload('empty.json', '{"nodes":[],"links":[]}');
  await shown('count').toBe('0');
  const links = Array.from({ length: 6000 }, (_, index) => ({ source: index, target: index + 6000 }));
  await upload('large.json', JSON.stringify({ links }));
  await shown('count').toBe('6,000');
  expect(await page.getByText('too large to draw').count()).toBe(1);
});

it('fits a phone, where a tap selects and a swipe over the drawing scrolls the page', async () => {
  await page.setViewportSize(PHONE);
  const touch = await page.context().newCDPSession(page);
  await touch.send('Emulation.setTouchEmulationEnabled', { enabled: true });
  const swipe = async (points: { x: number; y: number }[]): Promise<void> => {
    for (const [index, point] of points.entries())
      await touch.send('Input.dispatchTouchEvent', {
        type: index ? 'touchMove' : 'touchStart',
        touchPoints: [point],
      });
    await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  };
  const atlanta = await placeOf('ATL');
  expect(atlanta.x).toBeLessThan(PHONE.width);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  await expectReadableLabels(5);
  await swipe([atlanta]);
  expect(await field('city').inputValue()).toBe('Atlanta');
  await swipe([0, 40, 80, 120, 160].map((up) => ({ x: atlanta.x, y: atlanta.y - up })));
  await expect.poll(() => page.evaluate(() => window.scrollY)).toBeGreaterThan(50);
});
