import { once } from 'node:events';
import { contentOf } from '@livegraph/testkit';
import { createGraph } from 'livegraph';
import { bindYjs } from 'livegraph/yjs';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { WebsocketProvider } from 'y-websocket';
import { Doc } from 'yjs';
import { startSyncServer } from '../server/sync-server';

let server;
const clients = [];
beforeEach(async () => {
  server = await startSyncServer();
});
afterEach(async () => {
  for (const { provider, doc } of clients.splice(0)) for (const each of [provider, doc]) each.destroy();
  await server.close();
});

function join() {
  const [graph, doc] = [createGraph(), new Doc()];
  bindYjs(graph, doc);
  // Without the channel between tabs, all goes through the server.
  const provider = new WebsocketProvider(server.url, 'room', doc, {
    WebSocketPolyfill: WebSocket,
    disableBc: true,
  });
  clients.push({ provider, doc });
  return { graph, provider };
}

it('syncs two clients, and merges what they did while one was offline', async () => {
  const [ada, ben] = [join(), join()];
  const patiently = { timeout: 20_000 };
  for (const target of ['b', 'c']) ada.graph.connect('a', target);
  await expect.poll(() => ben.graph.edgeSet().size, patiently).toBe(2);
  ben.provider.disconnect();
  ada.graph.batch(() => [ada.graph.removeVertex('c'), ada.graph.updateVertex('a', { x: 1 })]);
  ben.graph.batch(() => [ben.graph.connect('c', 'd'), ben.graph.updateVertex('a', { label: 'A' })]);
  expect([ada.graph.containsVertex('d'), ben.graph.containsVertex('c')]).toEqual([false, true]);
  ben.provider.connect();
  const merged = createGraph();
  merged.connect('a', 'b');
  merged.putVertex('a', { x: 1, label: 'A' });
  merged.addVertex('d');
  for (const { graph } of [ada, ben])
    await expect.poll(() => contentOf(graph), patiently).toEqual(contentOf(merged));
});

it("refuses another site's page", async () => {
  const [error] = await once(new WebSocket(server.url, { origin: 'http://localhost.example' }), 'error');
  expect(error.message).toMatch(/401/);
});
