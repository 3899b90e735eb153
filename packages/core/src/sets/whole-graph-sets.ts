import { allPositions } from '../storage/cursors';
import type { GraphStore } from '../storage/graph-store';
import type { SetView } from './set-view';
import { type SetSource, SourcedSet, sourceOf } from './sourced-set';

interface WholeGraphSource<T, V, E> extends SetSource<T> {
  readonly store: GraphStore<V, E>;
}

/** All vertices of a graph. */
export function vertexSetOf<V, E>(store: GraphStore<V, E>): SetView<V> {
  const { vertexTable } = store;
  const source: WholeGraphSource<V, V, E> = {
    store,
    toKey: vertexTable.toKey,
    size: () => vertexTable.size,
    has: (vertex) => vertexTable.slotOf(vertex) !== 0,
    newCursor() {
      const next = allPositions(vertexTable.order);
      return () => vertexTable.objects[vertexTable.order.objects[next()] ?? 0];
    },
  };
  return new SourcedSet(source);
}

/** All edges of a graph. */
export function edgeSetOf<V, E>(store: GraphStore<V, E>): SetView<E> {
  const { edgeTable } = store;
  const source: WholeGraphSource<E, V, E> = {
    store,
    size: () => edgeTable.size,
    has: (edge) => edgeTable.slotOf(edge) !== 0,
    newCursor() {
      const next = allPositions(edgeTable);
      return () => edgeTable.objects[next()];
    },
  };
  return new SourcedSet(source);
}

/** The storage, if the set holds all its vertices or all its edges, in whatever order. */
export function storeBehind<V, E>(set: SetView<V> | SetView<E>): GraphStore<V, E> | undefined {
  return (sourceOf<unknown>(set) as WholeGraphSource<unknown, V, E> | undefined)?.store;
}
