import type { ReadonlyGraph } from '@livegraph/core';
import { EmittingGraph } from '@livegraph/listenable/internal';

/**
 * A live, read-only view. Every mutator throws `UnsupportedOperationError`, and nothing on the view leads to
 * the graph behind it. Over a listenable graph it emits that graph's events.
 */
export class AsUnmodifiableGraph<V, E> extends EmittingGraph<V, E> {
  constructor(graph: ReadonlyGraph<V, E>) {
    super(graph, { retype: () => ({ modifiable: false }) });
  }
}
