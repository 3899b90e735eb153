import type { Change, EdgeChange, VertexChange } from '../changes/change';
import { isAboutVertex } from '../changes/kinds';

type Fields = Record<string, unknown>;

const BASIC_FIELDS: readonly string[] = ['type', 'vertex', 'edge', 'source', 'target', 'weight'];

/** One vertex event and one edge event that are filled again for each change. */
export class ReusableEvents<V, E> {
  readonly #vertex: Fields = {};
  readonly #edge: Fields = {};
  /** The event that has more than the basic fields at the moment, if either has. */
  #extended: Fields | undefined;

  includes(change: unknown): boolean {
    return change === this.#vertex || change === this.#edge;
  }

  vertex(type: string, vertex: V): Change<V, E> {
    const event = this.#trimmed(this.#vertex);
    event.type = type;
    event.vertex = vertex;
    return event as unknown as VertexChange<V>;
  }

  edge(type: string, edge: E, source: V, target: V, weight: number): Change<V, E> {
    const event = this.#trimmed(this.#edge);
    event.type = type;
    event.edge = edge;
    event.source = source;
    event.target = target;
    event.weight = weight;
    return event as unknown as EdgeChange<V, E>;
  }

  /** Gives the event that was just filled further fields. */
  extend(event: Change<V, E>, fields: object): Change<V, E> {
    this.#extended = event as unknown as Fields;
    return Object.assign(event, fields);
  }

  /** The shared event for this change. */
  copy(change: Change<V, E>): Change<V, E> {
    const event = isAboutVertex(change)
      ? this.vertex(change.type, change.vertex)
      : this.edge(change.type, change.edge, change.source, change.target, change.weight);
    return 'attributes' in change || 'previousWeight' in change ? this.extend(event, change) : event;
  }

  /** Swaps the ends in the shared edge event. */
  reverse(): void {
    const { source, target } = this.#edge;
    this.#edge.source = target;
    this.#edge.target = source;
  }

  #trimmed(event: Fields): Fields {
    const extended = this.#extended;
    if (!extended) return event;
    this.#extended = undefined;
    // Last first, which the engine can do without giving up the object's fast form.
    for (const name of Object.keys(extended).reverse())
      if (!BASIC_FIELDS.includes(name)) delete extended[name];
    return event;
  }
}
