import type { ReadonlyGraph } from '@livegraph/core';
import { invalid, negativeWeight } from '@livegraph/core/internal';
import TinyQueue from 'tinyqueue';
import { CrossComponentIterator, type TraversalOptions } from './cross-component-iterator';

/** Options of {@link ClosestFirstIterator}. */
export interface ClosestFirstOptions<V> extends TraversalOptions<V> {
  /** The greatest distance to go, inclusive. */
  readonly radius?: number | undefined;
}

/** The best path to a vertex so far. A better one replaces it. */
export interface ClosestFirstPath<V, E> {
  readonly vertex: V;
  readonly edge: E | undefined;
  readonly length: number;
  /** Breaks ties in the order of discovery. */
  readonly serial: number;
}

/**
 * Returns vertices in the order of their weighted distance from the nearest start (Dijkstra's algorithm).
 * It throws `InvalidArgumentError` when it meets a negative weight.
 */
export class ClosestFirstIterator<V, E> extends CrossComponentIterator<V, E, ClosestFirstPath<V, E>> {
  protected override readonly startsTogether: boolean = true;
  readonly #radius: number;
  readonly #heap = new TinyQueue<ClosestFirstPath<V, E>>(
    [],
    (a, b) => a.length - b.length || a.serial - b.serial,
  );
  #serial = 0;
  /** Paths before this serial belong to earlier components, and are final. */
  #componentStart = 0;
  #current: ClosestFirstPath<V, E> | undefined;

  constructor(graph: ReadonlyGraph<V, E>, options: ClosestFirstOptions<V> = {}) {
    super(graph, options);
    const { radius = Infinity } = options;
    if (typeof radius !== 'number' || !(radius >= 0)) {
      throw invalid('ClosestFirstIterator', 'radius', radius, 'Pass a number from 0');
    }
    this.#radius = radius;
  }

  /** The shortest distance found so far, which is final once the vertex is returned; `Infinity` if none. */
  getShortestPathLength(vertex: V): number {
    return this.getSeenData(vertex)?.length ?? Infinity;
  }

  /** The last edge of that path; `undefined` for a start. */
  getSpanningTreeEdge(vertex: V): E | undefined {
    return this.getSeenData(vertex)?.edge;
  }

  protected isConnectedComponentExhausted(): boolean {
    if (this.#current) this.finishVertex(this.#current.vertex);
    this.#current = undefined;
    for (let path = this.#heap.peek(); path; path = this.#heap.peek()) {
      if (this.getSeenData(path.vertex) === path) return false;
      this.#heap.pop();
    }
    this.#componentStart = this.#serial;
    return true;
  }

  protected encounterVertex(vertex: V, edge: E | undefined): void {
    const length = edge === undefined ? 0 : this.#lengthThrough(edge);
    if (length <= this.#radius) this.#offer(vertex, edge, length);
  }

  protected encounterVertexAgain(vertex: V, edge: E): void {
    const length = this.#lengthThrough(edge);
    const known = this.getSeenData(vertex) as ClosestFirstPath<V, E>;
    if (length < known.length && known.serial >= this.#componentStart) this.#offer(vertex, edge, length);
  }

  protected provideNextVertex(): V {
    this.#current = this.#heap.pop() as ClosestFirstPath<V, E>;
    return this.#current.vertex;
  }

  #lengthThrough(edge: E): number {
    const weight = this.graph.getEdgeWeight(edge);
    if (weight >= 0) return (this.#current?.length ?? 0) + weight;
    throw negativeWeight('ClosestFirstIterator', edge, weight);
  }

  #offer(vertex: V, edge: E | undefined, length: number): void {
    const path = { vertex, edge, length, serial: this.#serial++ };
    this.putSeenData(vertex, path);
    this.#heap.push(path);
  }
}
