import { toArray } from './checks';
import type { ReadonlyGraph } from './graph';
import type { SetView } from './sets/set-view';
import { snapshotOf } from './sets/snapshot';

/** Both forms of `removeAllEdges`, given a function that removes a list and says whether any edge was there. */
export function removeAllEdges<V, E>(
  graph: ReadonlyGraph<V, E>,
  args: [Iterable<E>] | [V, V],
  remove: (edges: E[]) => boolean,
): SetView<E> | boolean | undefined {
  if (args.length !== 2) return remove(toArray('removeAllEdges', args[0]));
  const between = graph.getAllEdges(...args);
  if (!between) return undefined;
  const edges = [...between];
  remove(edges);
  return snapshotOf(edges);
}
