import type { ReadonlyGraph } from '@livegraph/core';
import type { Attributed } from '@livegraph/core/internal';
import { EmittingGraph } from '@livegraph/listenable/internal';

/**
 * A live, read-only view. Every mutator throws `UnsupportedOperationError`, and nothing on the view leads to
 * the graph behind it. Over a listenable graph it emits that graph's events.
 */
export class AsUnmodifiableGraph<V, E, VA = never, EA = never> extends EmittingGraph<V, E, VA, EA> {
  constructor(graph: ReadonlyGraph<V, E> & Attributed<VA, EA>) {
    super(graph, { retype: () => ({ modifiable: false }) });
  }
}
