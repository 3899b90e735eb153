import { DefaultGraph, GraphDelegator, type SetView } from '@livegraph/core';
import {
  cursorOver,
  hideAttributes,
  type SetSource,
  SourcedSet,
  sourceOf,
  storeBehind,
} from '@livegraph/core/internal';
import type { ElementOrder } from '../element-order';
import type { Settings } from './settings';

/** Sorts on the first iteration after a change. A loop skips what is removed meanwhile, and misses what is added. */
function ordered<T>(
  set: SetView<T>,
  order: ElementOrder<T> | undefined,
  graph: { version: number },
): SetView<T> {
  if (order?.type() !== 'sorted') return set;
  let sorted = { version: Number.NaN, elements: [] as T[] };
  function* elements(): Iterable<T> {
    const { version } = graph;
    if (sorted.version !== version) sorted = { version, elements: [...set].sort(order?.comparator()) };
    for (const element of sorted.elements) if (graph.version === version || set.has(element)) yield element;
  }
  return new SourcedSet({ ...(sourceOf(set) as SetSource<T>), newCursor: () => cursorOver(elements()) });
}

/** The core graph that holds a model, with its nodes and edges in the model's order. */
export class OrderedStore<N, E> extends GraphDelegator<N, E> {
  readonly #nodes: SetView<N>;
  readonly #edges: SetView<E>;

  constructor(settings: Settings<N, E>) {
    const graph = new DefaultGraph<N, E>({
      directed: settings.directed,
      allowsSelfLoops: settings.allowsSelfLoops,
      allowsMultipleEdges: settings.allowsParallelEdges,
      vertexKey: settings.nodeKey,
      edgeSupplier: false,
    });
    super(graph);
    // A model has no place for them, and its copies would lose them.
    hideAttributes(this);
    this.#nodes = ordered(graph.vertexSet(), settings.nodeOrder, graph);
    this.#edges = ordered(graph.edgeSet(), settings.edgeOrder, graph);
  }

  /** The number of edges if parallel ones counted as one. */
  get pairCount(): number {
    return storeBehind<N, E>(this.#edges)?.pairCount as number;
  }

  override vertexSet(): SetView<N> {
    return this.#nodes;
  }

  override edgeSet(): SetView<E> {
    return this.#edges;
  }
}
