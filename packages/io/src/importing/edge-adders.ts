import { DefaultEdge, type Graph } from '@livegraph/core';
import { type AnyConnectOptions, type GraphStore, storeBehind } from '@livegraph/core/internal';
import { type Draft, recordOf } from './draft';

/** Adds the draft's edge at this index, and returns false if the graph declines it. */
export type EdgeAdder = (index: number) => boolean;

/** Adds edges through the mutators of any graph that has the draft's vertices. */
export function throughMutators<V, E>(draft: Draft<V, E>, graph: Graph<V, E>): EdgeAdder {
  const { vertices, sources, targets, weights, edges, type } = draft;
  return (index) => {
    const source = vertices[sources[index]];
    const target = vertices[targets[index]];
    const edge = edges[index];
    const attributes = recordOf(draft.edgeAttributes[index]);
    const options: AnyConnectOptions<E> = { edge, weight: weights[index], ...(attributes && { attributes }) };
    const isPlain = edge === undefined && !attributes && !type.weighted && weights[index] === 1;
    const added = isPlain ? graph.addEdge(source, target) : graph.connect(source, target, options);
    return added !== undefined;
  };
}

/**
 * Adds edges straight to the store of a graph that the import made, and that the draft is known to fit.
 * In a large graph, looking up both ends of each edge once more would cost as much as storing it.
 */
export function intoStore<V, E>(draft: Draft<V, E>, graph: Graph<V, E>): EdgeAdder {
  const { vertices, sources, targets, weights, edges } = draft;
  const store = storeBehind<V, E>(graph.vertexSet()) as GraphStore<V, E>;
  const slots = Int32Array.from(vertices, (vertex) => store.vertexTable.slotOf(vertex));
  const stored = store.vertexTable.objects;
  if (draft.edgeCount > 0 && store.isMultigraph) store.edgeTable.resize(draft.edgeCount + 1);
  return (index) => {
    const source = slots[sources[index]];
    const target = slots[targets[index]];
    if (!store.isMultigraph && store.firstEdge(source, target)) return false;
    const edge = edges[index] ?? (new DefaultEdge(stored[source], stored[target]) as E);
    store.addEdge(edge, source, target, weights[index], recordOf(draft.edgeAttributes[index]));
    return true;
  };
}
