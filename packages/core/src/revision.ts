import type { ReadonlyGraph } from './graph';
import { storeUnder } from './layers';

/**
 * Returns a function that tells whether the graph's vertices, edges or weights have changed since now. On
 * livegraph's own storage, a change that was rolled back does not count.
 */
export function watchForChange<V, E>(graph: ReadonlyGraph<V, E>): () => boolean {
  const { version } = graph;
  const store = storeUnder(graph);
  if (!store) return () => graph.version !== version;
  // A wrapper may have changes of its own, as a value graph has in its values.
  const { revision } = store;
  const ownChanges = version - store.version;
  return () => store.revision !== revision || graph.version - store.version !== ownChanges;
}
