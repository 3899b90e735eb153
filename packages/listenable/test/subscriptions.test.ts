import { countIterations, isCollected } from '@livegraph/testkit';
import { EventEmitter } from 'eventemitter3';
import { afterEach, expect, it, vi } from 'vitest';
import { create, record } from './helpers';

afterEach(() => vi.restoreAllMocks());

it.each(['its function', 'off'])(
  'ends many subscriptions by %s with linear work, and keeps the others in order',
  (way) => {
    const { graph } = create();
    const heard = [];
    const stops = Array.from({ length: 300 }, (_, index) => {
      const callback = () => heard.push(index);
      const stop = graph.on('vertexAdded', callback);
      return way === 'off' ? () => graph.off('vertexAdded', callback) : stop;
    });
    const [on, off] = ['on', 'off'].map((method) => vi.spyOn(EventEmitter.prototype, method));
    const visited = countIterations(() => {
      for (const [index, stop] of stops.entries()) if (index % 100 !== 7) stop();
    });
    expect(visited).toBeLessThan(5 * stops.length);
    graph.addVertex('a');
    expect(heard).toEqual([7, 107, 207]);
    // Each `off` would copy all the listeners that are left.
    expect([on.mock.calls.length < 300, off.mock.calls.length]).toEqual([true, 0]);
    expect(on.mock.contexts[0].listenerCount('vertexAdded')).toBeLessThanOrEqual(6);
  },
);

it('lets go of an ended callback while others go on', async () => {
  const { graph } = create();
  const heard = [record(graph), record(graph), record(graph)];
  const subscribeBriefly = () => {
    const callback = () => {};
    graph.on('changed', callback)();
    return callback;
  };
  expect(await isCollected(subscribeBriefly)).toBe(true);
  graph.addVertex('a');
  expect(heard).toEqual([['+a'], ['+a'], ['+a']]);
});

it('keeps other immediate listeners when one is removed', () => {
  const { graph } = create();
  const leaving = {};
  graph.addGraphListener(leaving, { immediate: true });
  const heard = record(graph, { immediate: true });
  graph.removeGraphListener(leaving);
  graph.addVertex('a');
  expect(heard).toEqual(['+a']);
});
