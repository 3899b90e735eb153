import type { Change, EdgeChange, VertexChange } from '../changes/change';
import { ReusableEvents } from '../delivery/reusable-events';

/** Makes the objects for changes. With `reuse`, one that finds the outbox empty is written into the same each time. */
export class EventMaker<V, E> {
  reuse = false;
  readonly #outbox: { readonly isDrained: boolean };
  #scratch: ReusableEvents<V, E> | undefined;

  constructor(outbox: { readonly isDrained: boolean }) {
    this.#outbox = outbox;
  }

  vertex(type: VertexChange<V>['type'], vertex: V): Change<V, E> {
    return this.#freeScratch()?.vertex(type, vertex) ?? { type, vertex };
  }

  edge(type: EdgeChange<V, E>['type'], edge: E, source: V, target: V, weight: number): Change<V, E> {
    return (
      this.#freeScratch()?.edge(type, edge, source, target, weight) ?? { type, edge, source, target, weight }
    );
  }

  weight(edge: E, source: V, target: V, weight: number, previousWeight: number): Change<V, E> {
    const type = 'edgeWeightUpdated';
    const shared = this.#freeScratch()?.edge(type, edge, source, target, weight, previousWeight);
    return shared ?? { type, edge, source, target, weight, previousWeight };
  }

  /** The change in a form that is safe to keep. */
  keep(change: Change<V, E>): Change<V, E> {
    return this.#scratch?.includes(change) ? { ...change } : change;
  }

  #freeScratch(): ReusableEvents<V, E> | undefined {
    if (!this.reuse || !this.#outbox.isDrained) return undefined;
    this.#scratch ??= new ReusableEvents();
    return this.#scratch;
  }
}
