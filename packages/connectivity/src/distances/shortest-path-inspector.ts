import type { DefaultEdge, GraphPath, ReadonlyGraph } from '@livegraph/core';
import { checkGraph, invalid } from '@livegraph/core/internal';
import type { ListenOptions } from '@livegraph/listenable';
import { Callbacks } from '@livegraph/listenable/internal';
import { Inspector } from '../inspector';
import { type DistanceChange, DistanceIndex } from './distance-index';

/** Options of {@link ShortestPathInspector}. */
export interface ShortestPathInspectorOptions<V> {
  /** Where distances are measured from. One that is not in the graph counts once it is added. */
  readonly sources: Iterable<V>;
}

/**
 * The distance of every vertex from the nearest source, along the edges' direction. It computes nothing until asked,
 * and is never stale. On a listenable graph it follows each change. Queries throw `NoSuchVertexError` for an unknown
 * vertex, and `InvalidArgumentError` while the graph has a negative weight.
 */
export class ShortestPathInspector<V, E = DefaultEdge<V>> extends Inspector {
  readonly #index: DistanceIndex<V, E>;
  readonly #callbacks = new Callbacks(['distancesChanged'], (_, handle) => this.#index.listen(handle));

  constructor(graph: ReadonlyGraph<V, E>, options: ShortestPathInspectorOptions<V>) {
    checkGraph('ShortestPathInspector', graph);
    if (options?.sources === undefined)
      throw invalid('ShortestPathInspector', 'options', options, 'Pass { sources }');
    const index = new DistanceIndex(graph, options.sources);
    super(index);
    this.#index = index;
  }

  /** How many vertices have a path from a source, the sources included. */
  get reachableCount(): number {
    return this.#index.current().checked('reachableCount').tree.reachableCount;
  }

  /** The weight of a shortest path from any source, or `Infinity` if there is none. */
  distanceTo(vertex: V): number {
    return this.#distanceTo('distanceTo', vertex);
  }

  /** Whether a path leads from some source to the vertex. An edge of infinite weight is no way through. */
  isReachable(vertex: V): boolean {
    return this.#distanceTo('isReachable', vertex) < Infinity;
  }

  /** A shortest path from the nearest source to the vertex, if there is one. */
  pathTo(vertex: V): GraphPath<V, E> | undefined {
    const distances = this.#index.current().checked('pathTo');
    return distances.pathTo(distances.numbering.require('pathTo', vertex));
  }

  /** Replaces the sources. A rollback does not take this back. */
  setSources(vertices: Iterable<V>): void {
    this.#index.setSources(vertices);
  }

  /**
   * Calls `callback` once for each later change set that moves any vertex. While the graph has a negative weight it
   * waits, and then gives the net difference. Returns the function that unsubscribes it.
   */
  on(
    type: 'distancesChanged',
    callback: (changes: DistanceChange<V>[]) => void,
    options?: ListenOptions,
  ): () => void {
    return this.#callbacks.add('on', type, callback, options);
  }

  /** Ends every subscription of `callback`. */
  off(type: 'distancesChanged', callback: (changes: DistanceChange<V>[]) => void): void {
    this.#callbacks.remove(type, callback);
  }

  override dispose(): void {
    this.#callbacks.clear();
    super.dispose();
  }

  protected summarize(): string {
    const count = this.#index.known?.tree.reachableCount;
    return `ShortestPathInspector(${count === undefined ? 'distances not computed yet' : `${count} reachable`})`;
  }

  #distanceTo(method: string, vertex: V): number {
    const { numbering, tree } = this.#index.current().checked(method);
    return tree.distances[numbering.require(method, vertex)];
  }
}
