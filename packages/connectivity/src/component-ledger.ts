import { emptyList, type Topic } from '@livegraph/listenable/internal';
import { type ComponentEvent, cancels } from './component-events';

/** Hands out component ids and records component events, so that a rollback can take both back. */
export class ComponentLedger<V> {
  /** Set while the inverse of a change is being applied. */
  isRollingBack = false;
  readonly #events: Topic<ComponentEvent<V>>;
  #nextId = 0;
  /** Ids that ended in the open transaction. A rollback needs them again in reverse order. */
  readonly #retired: number[] = [];

  constructor(events: Topic<ComponentEvent<V>>) {
    this.#events = events;
  }

  /** Events are worth building only while this is true. */
  get isHeard(): boolean {
    return this.#events.hasSubscribers;
  }

  takeId(): number {
    return (this.isRollingBack ? this.#retired.pop() : undefined) ?? this.#nextId++;
  }

  retireId(id: number): void {
    if (!this.isRollingBack) this.#retired.push(id);
  }

  /** No rollback can bring back the ids retired so far. */
  forgetRetired(): void {
    emptyList(this.#retired);
  }

  record(event: ComponentEvent<V>): void {
    const last = this.isRollingBack ? this.#events.last : undefined;
    if (last && cancels(last, event)) this.#events.retract(event);
    else this.#events.append(event);
  }
}
