import { LiveIndex, LiveValue, Outbox } from '@livegraph/listenable/internal';
import type { ComponentEvent } from './component-events';
import { ComponentLedger } from './component-ledger';
import { Components } from './components';

/** Keeps components in step with a graph, and queues their events and their count. */
export class ComponentTracker<V, E> extends LiveIndex<V, E, Components<V, E>> {
  readonly events = new Outbox<ComponentEvent<V>>(this.dispatcher);
  readonly count = new LiveValue(this.dispatcher, () => this.current().forest.componentCount);
  #nextId = 0;

  override dispose(): void {
    super.dispose();
    this.events.close();
    this.count.close();
  }

  protected override get isHeard(): boolean {
    return this.events.hasSubscribers || this.count.hasSubscribers;
  }

  protected build(previous: Components<V, E> | undefined, wasHeard: boolean): Components<V, E> {
    const ledger = new ComponentLedger(this.events, () => this.#nextId++);
    return new Components(this.graph, ledger, previous, wasHeard, this.dispatcher.depth > 0);
  }

  protected override takeBackBuild(built: Components<V, E>): void {
    built.takeBackSuccession();
  }

  protected override commit(components: Components<V, E> | undefined): void {
    components?.forgetPast();
    this.events.seal();
    if (components) this.count.publish(components.forest.componentCount);
  }
}
