import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setupWSConnection } from '@y/websocket-server/utils';
import { WebSocketServer } from 'ws';

/** A running Yjs server. */
export interface SyncServer {
  readonly url: string;
  close(): Promise<void>;
}

/** A browser lets any site open a socket to this machine, so only this machine's pages are let in. */
function isLocal({ req }: { req: IncomingMessage }): boolean {
  const { origin } = req.headers;
  return origin === undefined || /^http:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/.test(origin);
}

/** Starts Yjs's own server on a free port of this machine. It keeps documents in memory. */
export async function startSyncServer(): Promise<SyncServer> {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0, verifyClient: isLocal });
  server.on('connection', setupWSConnection);
  await once(server, 'listening');
  return {
    url: `ws://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      for (const client of server.clients) client.terminate();
      server.close();
      await once(server, 'close');
    },
  };
}
