import { beforeAll, describe, expect, it } from 'vitest';
import { openForEachTest, PHONE } from './harness';

describe.each(['13', '12'])('the editor on React Flow %s', (major) => {
  beforeAll(() => {
    process.env.REACT_FLOW = major;
  });
  const harness = openForEachTest('edit.html');
  const node = (id) => harness.page.locator(`.react-flow__node[data-id="${id}"]`);
  const handle = (id, kind) => node(id).locator(`.react-flow__handle.${kind}`);
  const button = (name) => harness.page.getByRole('button', { name, exact: true });
  const count = (kind) => harness.page.locator(`.react-flow__${kind}`).count();
  const total = () => node('total').locator('output').textContent();
  const boxOf = async (locator) => Object.values(await locator.boundingBox()).map(Math.round);

  async function pointTo(locator, dx = 0, dy = 0) {
    const [x, y, width, height] = await boxOf(locator);
    await harness.page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 4 });
  }
  async function grab(locator) {
    await locator.hover();
    await harness.page.mouse.down();
  }
  async function dragBy(locator, dx, dy) {
    await grab(locator);
    await pointTo(locator, dx, dy);
    await harness.page.mouse.up();
  }
  /** Takes back one step, and gives the label of the one before. */
  async function undo(label) {
    await button(`Undo ${label}`).click();
    return (await harness.page.getByRole('button', { name: /^Undo/ }).textContent()).slice(4).trim();
  }

  it('makes one step each of a drag, an arrow key, a renaming and a deletion', async () => {
    const { keyboard } = harness.page;
    await expect.poll(() => count('edge')).toBe(4);
    const start = await boxOf(node('goods'));
    await dragBy(node('goods').locator('small'), 40, -90);
    expect(await boxOf(node('goods'))).not.toEqual(start);
    await keyboard.press('ArrowLeft');
    await node('goods').getByLabel('Name').click();
    await keyboard.type('<b>x');
    await keyboard.press('Enter');
    await node('goods').locator('small').click();
    await keyboard.press('Delete');
    await expect
      .poll(async () => [await count('node'), await count('edge'), await total()])
      .toEqual([4, 1, '5']);
    expect(await undo('Delete')).toBe('Rename');
    expect([await total(), await node('goods').getByLabel('Name').inputValue()]).toEqual(['41', 'Goods<b>x']);
    expect([await undo('Rename'), await undo('Move'), await undo('Move')]).toEqual(['Move', 'Move', '']);
    expect(await boxOf(node('goods'))).toEqual(start);
  });

  it('refuses a cycle while it is dragged, and recomputes after a wire, a rewiring and a value', async () => {
    const { mouse } = harness.page;
    await expect.poll(() => count('edge')).toBe(4);
    await grab(handle('total', 'source'));
    await pointTo(handle('goods', 'target'));
    await expect.poll(() => count('connection.invalid')).toBe(1);
    await harness.screenshot(`edit-cycle-${major}`);
    await mouse.up();
    await grab(handle('price', 'source'));
    await pointTo(handle('total', 'target'));
    await mouse.up();
    await expect.poll(total).toBe('53');
    await node('count').getByLabel('Value').fill('10');
    await expect.poll(total).toBe('137');
    await grab(
      harness.page.getByLabel('Edge from shipping to total').locator('.react-flow__edgeupdater-source'),
    );
    await pointTo(handle('count', 'source'));
    await mouse.up();
    await expect.poll(total).toBe('142');
    expect([await undo('Reconnect'), await undo('Set value'), await undo('Connect')]).toEqual([
      'Set value',
      'Connect',
      '',
    ]);
  });

  it('groups, resizes, collapses, and deletes what is folded away', async () => {
    const { page } = harness;
    const frame = page.locator('.react-flow__node-frame');
    await node('price').locator('small').click();
    await node('count')
      .locator('small')
      .click({ modifiers: ['Control'] });
    await button('Group').click();
    await frame.click({ position: { x: 8, y: 100 } });
    const start = await boxOf(frame);
    await dragBy(frame.locator('.react-flow__resize-control.handle.bottom.left'), -50, 40);
    expect((await boxOf(frame))[2]).toBeGreaterThan(start[2] + 30);
    await harness.screenshot(`edit-group-${major}`);
    expect(await undo('Resize')).toBe('Group');
    expect(await boxOf(frame)).toEqual(start);
    await button('Collapse').click();
    await expect.poll(async () => [await count('node'), await total()]).toEqual([4, '41']);
    await button('Delete').click();
    await expect.poll(total).toBe('6');
    expect([await undo('Delete'), await undo('Collapse')]).toEqual(['Collapse', 'Group']);
    await button('Add sum').click();
    await expect.poll(() => count('node')).toBe(7);
    await page.setViewportSize(PHONE);
    await page.getByRole('button', { name: /fit view/i }).click();
    await harness.screenshot(`edit-phone-${major}`);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  });
});
