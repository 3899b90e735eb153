import type { ReadonlyGraph, SetView } from '@livegraph/core';
import { snapshotOf } from '@livegraph/core/internal';
import { condense } from './indexed/condense';
import { indexGraph } from './indexed/indexed-graph';

/** Snapshots of the sets of vertices that all reach one another. Edges between sets lead only to later ones. */
export function stronglyConnectedComponents<V, E>(graph: ReadonlyGraph<V, E>): SetView<V>[] {
  const indexed = indexGraph('stronglyConnectedComponents', graph);
  const key = graph.getVertexKey();
  const toSet = (members: number[]): SetView<V> =>
    snapshotOf(
      members.map((node) => indexed.nodes[node]),
      key,
    );
  return condense(indexed).members.map(toSet).reverse();
}
