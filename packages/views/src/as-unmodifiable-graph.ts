import type { GraphType, ReadonlyGraph } from '@livegraph/core';
import { EmittingGraph } from '@livegraph/listenable/internal';

/**
 * A live, read-only view. Every mutator throws `UnsupportedOperationError`, and nothing on the view leads to
 * the graph behind it. Over a listenable graph it emits that graph's events.
 */
export class AsUnmodifiableGraph<V, E> extends EmittingGraph<V, E> {
  readonly #type: GraphType;

  constructor(graph: ReadonlyGraph<V, E>) {
    super(graph);
    this.#type = Object.freeze({ ...graph.getType(), modifiable: false });
  }

  override getType(): GraphType {
    return this.#type;
  }
}
