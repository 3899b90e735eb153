import type { AboutEdge, AboutVertex, Change } from '../changes/change';
import { isAboutVertex } from '../changes/kinds';

/** The fields of all edge events. Only a change of weight has the last. */
export interface EdgeFields<V, E> {
  type: AboutEdge<V, E>['type'];
  edge: E;
  source: V;
  target: V;
  weight: number;
  previousWeight?: number;
}

/** One vertex event and one edge event that are filled again for each change. */
export class ReusableEvents<V, E> {
  readonly #vertex = {} as { type: AboutVertex<V>['type']; vertex: V };
  readonly #edge = {} as EdgeFields<V, E>;

  includes(change: Change<V, E>): boolean {
    return change === this.#vertex || change === this.#edge;
  }

  vertex(type: AboutVertex<V>['type'], vertex: V): Change<V, E> {
    this.#vertex.type = type;
    this.#vertex.vertex = vertex;
    return this.#vertex;
  }

  edge(
    type: EdgeFields<V, E>['type'],
    edge: E,
    source: V,
    target: V,
    weight: number,
    previousWeight?: number,
  ): Change<V, E> {
    const event = this.#edge;
    event.type = type;
    event.edge = edge;
    event.source = source;
    event.target = target;
    event.weight = weight;
    if (previousWeight !== undefined) event.previousWeight = previousWeight;
    else if (event.previousWeight !== undefined) delete event.previousWeight;
    return event as Change<V, E>;
  }

  /** The shared event for this change. */
  copy(change: Change<V, E>): Change<V, E> {
    if (isAboutVertex(change)) return this.vertex(change.type, change.vertex);
    const { type, edge, source, target, weight, previousWeight }: EdgeFields<V, E> = change;
    return this.edge(type, edge, source, target, weight, previousWeight);
  }

  /** Swaps the ends in the shared edge event. */
  reverse(): void {
    const { source, target } = this.#edge;
    this.#edge.source = target;
    this.#edge.target = source;
  }
}
