import { ForwardingGraph } from './forwarding-graph';
import type { ReadonlyGraph } from './graph';
import { storeUnder, wrappedBy } from './layers';
import { StoredGraph } from './stored-graph';

/** Whether these queries come straight from livegraph's own storage, with no layer on the way overriding one. */
export function isPassThrough<V, E>(
  graph: ReadonlyGraph<V, E>,
  ...queries: (keyof ReadonlyGraph<V, E>)[]
): boolean {
  if (!storeUnder(graph)) return false;
  for (let layer: object | undefined = graph; layer; layer = wrappedBy(layer)) {
    const { prototype } = layer instanceof StoredGraph ? StoredGraph : ForwardingGraph;
    if (queries.some((query) => (layer as ReadonlyGraph<V, E>)[query] !== prototype[query])) return false;
  }
  return true;
}
