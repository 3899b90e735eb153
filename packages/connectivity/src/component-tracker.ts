import type { Place } from '@livegraph/core/internal';
import { type Change, LiveIndex, LiveValue, Outbox } from '@livegraph/listenable/internal';
import type { ComponentEvent } from './component-events';
import { ComponentLedger } from './component-ledger';
import { Components } from './components';

/** Keeps components in step with a graph, and queues their events and their count. */
export class ComponentTracker<V, E> extends LiveIndex<V, E, Components<V, E>> {
  readonly events = new Outbox<ComponentEvent<V>>(this.dispatcher);
  readonly count = new LiveValue(this.dispatcher, () => this.current().forest.componentCount);
  readonly #ledger = new ComponentLedger(this.events);

  override dispose(): void {
    super.dispose();
    this.events.close();
    this.count.close();
  }

  protected get isHeard(): boolean {
    return this.events.hasSubscribers || this.count.hasSubscribers;
  }

  protected build(previous: Components<V, E> | undefined): Components<V, E> {
    return new Components(this.graph, this.#ledger, previous);
  }

  protected apply(
    components: Components<V, E>,
    change: Change<V, E>,
    place: Place<V, E> | undefined,
    isRollback: boolean,
  ): void {
    this.#ledger.isRollingBack = isRollback;
    try {
      components.apply(change, place);
    } finally {
      this.#ledger.isRollingBack = false;
    }
  }

  protected isSpent(components: Components<V, E>): boolean {
    return components.numbering.isSpent;
  }

  protected ignoresAttributes(components: Components<V, E>): boolean {
    return components.numbering.isWhole;
  }

  protected settle(components: Components<V, E>): void {
    components.numbering.settle();
    components.list.settle();
  }

  protected commit(components: Components<V, E> | undefined): void {
    this.#ledger.forgetPast();
    this.events.seal();
    if (components) this.count.publish(components.forest.componentCount);
  }
}
