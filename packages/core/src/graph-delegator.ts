import type { Attributed } from './attributes/types';
import { ForwardingGraph } from './forwarding-graph';
import type { Graph } from './graph';
import { PassingWriter } from './writer';

/**
 * Forwards every query and mutator to another graph. Extend it and override what your wrapper changes.
 * Each method forwards on its own: overriding `addEdge` does not affect `connect`. Only `putVertex` is made
 * of others, `addVertex` and `updateVertex`.
 */
export class GraphDelegator<V, E, VA = never, EA = never> extends ForwardingGraph<V, E, VA, EA> {
  readonly #delegate: Graph<V, E>;

  constructor(delegate: Graph<V, E> & Attributed<VA, EA>) {
    super(delegate, { writer: new PassingWriter(delegate) });
    this.#delegate = delegate;
  }

  /** The graph that calls are forwarded to. */
  protected getDelegate(): Graph<V, E> {
    return this.#delegate;
  }
}
