import { expect, it } from 'vitest';
import { Dispatcher } from '../src/delivery/dispatcher';
import { Editor } from '../src/transaction/editor';
import { Journal } from '../src/transaction/journal';
import { create } from './helpers';

it.each([
  [true, 2],
  [false, 6],
])('with reuseEvents %s, six lone changes are written into %i objects', (reuseEvents, count) => {
  const { backing } = create();
  const journal = new Journal(backing, new Dispatcher());
  journal.events.reuse = reuseEvents;
  const editor = new Editor(backing, journal);
  const objects = new Set();
  journal.follow({ applied: (change) => objects.add(change) }, 'index');
  for (const vertex of 'abc') editor.addVertex(vertex);
  for (const vertex of 'abc') editor.addSuppliedEdge('a', vertex);
  expect(objects.size).toBe(count);
});
