import type { ReadonlyGraph } from '@livegraph/core';
import type { GraphChange } from '@livegraph/listenable';
import {
  Dispatcher,
  type Journal,
  LiveValue,
  type Observer,
  originOf,
  Topic,
} from '@livegraph/listenable/internal';
import type { ComponentEvent } from './component-events';
import { ComponentLedger } from './component-ledger';
import { Components } from './components';

/** Keeps components in step with a graph: change by change where it hears them, and by rebuilding where not. */
export class ComponentTracker<V, E> implements Observer<V, E> {
  readonly events: Topic<ComponentEvent<V>>;
  readonly count: LiveValue<number>;
  readonly #graph: ReadonlyGraph<V, E>;
  readonly #dispatcher: Dispatcher;
  readonly #ledger: ComponentLedger<V>;
  #journal: Journal<V, E> | undefined;
  #detach: (() => void) | undefined;
  #components: Components<V, E> | undefined;
  /** The version of the graph that `#components` describes. */
  #version = Number.NaN;

  constructor(graph: ReadonlyGraph<V, E>) {
    this.#graph = graph;
    this.#journal = originOf<V, E>(graph)?.journal;
    this.#dispatcher = this.#journal?.dispatcher ?? new Dispatcher();
    this.events = new Topic(this.#dispatcher);
    this.count = new LiveValue(this.#dispatcher, () => this.current().forest.componentCount);
    this.#ledger = new ComponentLedger(this.events);
  }

  /** The components if they are up to date, without computing anything. */
  get known(): Components<V, E> | undefined {
    return this.#version === this.#graph.version ? this.#components : undefined;
  }

  /** The components of the graph as it is now. */
  current(): Components<V, E> {
    // A listener of the rebuild's events may make another unheard change.
    while (this.#version !== this.#graph.version) {
      this.#rebuild();
      if (this.#dispatcher.depth > 0) break;
      this.closed();
      this.#dispatcher.drain();
    }
    return this.#components as Components<V, E>;
  }

  dispose(): void {
    this.#detach?.();
    this.#journal = undefined;
    this.#components = undefined;
    this.#version = Number.NaN;
    this.events.close();
    this.count.close();
  }

  opening(): void {
    this.#catchUpIfHeard();
  }

  applied(change: GraphChange<V, E>): void {
    // Any other step means that a change went unheard. The version then stays behind until a rebuild.
    if (this.#graph.version !== this.#version + 1) return;
    this.#components?.apply(change);
    this.#version++;
  }

  reverted(inverse: GraphChange<V, E>, hadEffect: boolean): void {
    if (!hadEffect) return;
    this.#ledger.isRollingBack = true;
    try {
      this.applied(inverse);
    } finally {
      this.#ledger.isRollingBack = false;
    }
  }

  closed(): void {
    this.#ledger.forgetRetired();
    try {
      if (this.known?.isOversized) this.#rebuild();
      this.#catchUpIfHeard();
    } finally {
      this.events.seal();
    }
    if (this.#components) this.count.publish(this.#components.forest.componentCount);
  }

  /** Without subscribers, a rebuild can wait for the next query. */
  #catchUpIfHeard(): void {
    if ((this.events.hasSubscribers || this.count.hasSubscribers) && !this.known) this.#rebuild();
  }

  #rebuild(): void {
    const { version } = this.#graph;
    this.#components = new Components(this.#graph, this.#ledger, this.#components);
    this.#version = version;
    this.#detach ??= this.#journal?.observe(this, 'library');
  }
}
