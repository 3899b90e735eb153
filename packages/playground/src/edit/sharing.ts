/* Shares the graph with other tabs and, given a server, other browsers, and keeps it through a reload. */
import { bindYjs } from 'livegraph/yjs';
import { IndexeddbPersistence } from 'y-indexeddb';
import { WebsocketProvider } from 'y-websocket';
import { Doc } from 'yjs';
import { graph } from './sheet';

const ROOM = 'livegraph-playground';
const server: string | undefined = import.meta.env.VITE_SYNC_URL;

const doc = new Doc();
bindYjs(graph, doc);
new IndexeddbPersistence(ROOM, doc);
const provider = new WebsocketProvider(server || 'ws://no-server', ROOM, doc, { connect: Boolean(server) });
if (!server) provider.connectBc();
