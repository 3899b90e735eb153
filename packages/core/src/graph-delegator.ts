import { ForwardingGraph } from './forwarding-graph';
import type { Graph } from './graph';
import { PassingWriter } from './writer';

/**
 * Forwards every query and mutator to another graph. Extend it and override what your wrapper changes.
 * Each method forwards on its own: overriding `addEdge` does not affect `connect`.
 */
export class GraphDelegator<V, E> extends ForwardingGraph<V, E> {
  readonly #delegate: Graph<V, E>;

  constructor(delegate: Graph<V, E>) {
    super(delegate, { writer: new PassingWriter(delegate) });
    this.#delegate = delegate;
  }

  /** The graph that calls are forwarded to. */
  protected getDelegate(): Graph<V, E> {
    return this.#delegate;
  }
}
