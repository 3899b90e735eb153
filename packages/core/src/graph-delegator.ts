import { ForwardingGraph } from './forwarding-graph';
import type { ConnectOptions, Graph, Maybe } from './graph';
import type { SetView } from './sets/set-view';

/**
 * Forwards every query and mutator to another graph. Extend it and override what your wrapper changes.
 * Each method forwards on its own: overriding `addEdge` does not affect `connect`.
 */
export class GraphDelegator<V, E> extends ForwardingGraph<V, E> {
  readonly #delegate: Graph<V, E>;

  constructor(delegate: Graph<V, E>) {
    super(delegate);
    this.#delegate = delegate;
  }

  /** The graph that calls are forwarded to. */
  protected getDelegate(): Graph<V, E> {
    return this.#delegate;
  }

  override addVertex(): V;
  override addVertex(vertex: V): boolean;
  override addVertex(...args: [] | [V]): V | boolean {
    return args.length === 0 ? this.#delegate.addVertex() : this.#delegate.addVertex(args[0]);
  }

  override addEdge(source: V, target: V): Maybe<E>;
  override addEdge(source: V, target: V, edge: E): boolean;
  override addEdge(...args: [V, V] | [V, V, E]): E | boolean | undefined {
    return args.length === 2 ? this.#delegate.addEdge(...args) : this.#delegate.addEdge(...args);
  }

  override connect(source: V, target: V, options?: ConnectOptions<E>): Maybe<E> {
    return this.#delegate.connect(source, target, options);
  }

  override setEdgeWeight(edge: E, weight: number): void;
  override setEdgeWeight(source: V, target: V, weight: number): void;
  override setEdgeWeight(...args: [E, number] | [V, V, number]): void {
    if (args.length === 2) this.#delegate.setEdgeWeight(...args);
    else this.#delegate.setEdgeWeight(...args);
  }

  override removeVertex(vertex: V): boolean {
    return this.#delegate.removeVertex(vertex);
  }

  override removeEdge(edge: E): boolean;
  override removeEdge(source: V, target: V): Maybe<E>;
  override removeEdge(...args: [E] | [V, V]): E | boolean | undefined {
    return args.length === 1 ? this.#delegate.removeEdge(...args) : this.#delegate.removeEdge(...args);
  }

  override removeAllVertices(vertices: Iterable<V>): boolean {
    return this.#delegate.removeAllVertices(vertices);
  }

  override removeAllEdges(edges: Iterable<E>): boolean;
  override removeAllEdges(source: V, target: V): SetView<E> | undefined;
  override removeAllEdges(...args: [Iterable<E>] | [V, V]): SetView<E> | boolean | undefined {
    return args.length === 1
      ? this.#delegate.removeAllEdges(...args)
      : this.#delegate.removeAllEdges(...args);
  }

  override clear(): void {
    this.#delegate.clear();
  }
}
