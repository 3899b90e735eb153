import { type GraphChange, isVertexChange, type VertexChange } from '../changes';

/** The fields of all edge events. Only a change of weight has the last. */
export interface EdgeFields<V, E> {
  type: Exclude<GraphChange<V, E>, VertexChange<V>>['type'];
  edge: E;
  source: V;
  target: V;
  weight: number;
  previousWeight?: number;
}

/** One vertex event and one edge event that are filled again for each change. */
export class ReusableEvents<V, E> {
  readonly #vertex = {} as { type: VertexChange<V>['type']; vertex: V };
  readonly #edge = {} as EdgeFields<V, E>;

  includes(change: GraphChange<V, E>): boolean {
    return change === this.#vertex || change === this.#edge;
  }

  vertex(type: VertexChange<V>['type'], vertex: V): GraphChange<V, E> {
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
  ): GraphChange<V, E> {
    const event = this.#edge;
    event.type = type;
    event.edge = edge;
    event.source = source;
    event.target = target;
    event.weight = weight;
    if (previousWeight !== undefined) event.previousWeight = previousWeight;
    else if (event.previousWeight !== undefined) delete event.previousWeight;
    return event as GraphChange<V, E>;
  }

  /** The shared event for this change, with an edge's ends swapped if `reversed`. */
  copy(change: GraphChange<V, E>, reversed: boolean): GraphChange<V, E> {
    if (isVertexChange(change)) return this.vertex(change.type, change.vertex);
    const { type, edge, source, target, weight, previousWeight }: EdgeFields<V, E> = change;
    return this.edge(
      type,
      edge,
      reversed ? target : source,
      reversed ? source : target,
      weight,
      previousWeight,
    );
  }
}
