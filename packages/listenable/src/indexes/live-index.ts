import type { ReadonlyGraph } from '@livegraph/core';
import { type Place, Revision } from '@livegraph/core/internal';
import type { Change } from '../changes/change';
import { Dispatcher } from '../delivery/dispatcher';
import { Pulse } from '../delivery/pulse';
import type { Follower } from '../sources/change-source';
import type { Followable } from '../sources/derived-sources';
import { settledVersionOf, sourceBehind } from '../sources/registry';
import type { Watchable } from '../watch/watchable';

/**
 * Keeps a state `S` in step with any graph or view. It builds at the first query, follows the changes and rollbacks
 * that it hears, and builds again after any that it could not follow.
 */
export abstract class LiveIndex<V, E, S> implements Follower<V, E>, Watchable {
  /** Delivers the index's own events, in one queue with those of its graph. */
  readonly dispatcher: Dispatcher;
  protected readonly graph: ReadonlyGraph<V, E>;
  readonly #pulse: Pulse;
  /** The graph's vertices, edges and weights as the state describes them. */
  readonly #revision: Revision<V, E>;
  #source: Followable<V, E> | undefined;
  #detach: (() => void) | undefined;
  #state: S | undefined;
  /** The version of the graph that the state describes. */
  #version = Number.NaN;

  constructor(graph: ReadonlyGraph<V, E>) {
    this.graph = graph;
    this.#source = sourceBehind(graph);
    this.dispatcher = this.#source?.journal.dispatcher ?? new Dispatcher();
    this.#pulse = new Pulse(this.dispatcher);
    this.#revision = new Revision(graph);
  }

  /** Whether anyone waits for the index's events, so that a rebuild cannot wait for the next query. */
  protected abstract get isHeard(): boolean;

  /** Reads the whole graph. `previous` is the state that it replaces, for telling what differs. */
  protected abstract build(previous: S | undefined): S;

  /** Follows one change, or the inverse that rolls one back. `place` is that of a removed element. */
  protected abstract apply(
    state: S,
    change: Change<V, E>,
    place: Place<V, E> | undefined,
    isRollback: boolean,
  ): void;

  /** Whether the state has to be built again though the graph is the same, as after its storage has shrunk. */
  protected abstract isSpent(state: S): boolean;

  /** Whether attributes cannot matter to the state, as they can through a wrapper that hides elements by them. */
  protected abstract ignoresAttributes(state: S): boolean;

  /** A change set has ended, and the state is up to date: no rollback can follow. */
  protected abstract settle(state: S): void;

  /** A change set has ended: queues the index's events for it. */
  protected abstract commit(state: S | undefined): void;

  /** The state if it is up to date, without computing anything. */
  get known(): S | undefined {
    const state = this.#state as S;
    const { version } = this.graph;
    if (this.#version !== version) {
      if (Number.isNaN(this.#version) || !this.ignoresAttributes(state) || this.#revision.isOver)
        return undefined;
      this.#version = version;
    }
    return this.isSpent(state) ? undefined : state;
  }

  /** The state for the graph as it is now. */
  current(): S {
    // A listener of the rebuild's events may make another unheard change.
    while (!this.known) {
      this.#rebuild();
      if (this.dispatcher.depth > 0) break;
      this.#publish();
      this.dispatcher.drain();
    }
    return this.#state as S;
  }

  stamp(): unknown {
    return settledVersionOf(this.graph);
  }

  subscribe(check: () => void, complete: () => void): () => void {
    // The index follows the graph from its first build on.
    this.current();
    return this.#pulse.listen(check, complete);
  }

  /** Stops following. Later queries still answer, by rebuilding. */
  dispose(): void {
    this.#detach?.();
    this.#source = undefined;
    this.#state = undefined;
    this.#version = Number.NaN;
    this.#pulse.close();
  }

  opening(): void {
    if (!this.known && this.isHeard) this.#rebuild();
  }

  applied(change: Change<V, E>, versionBefore: number, place?: Place<V, E>): void {
    this.#follow(change, versionBefore, place, false);
  }

  reverted(inverse: Change<V, E>, versionBefore: number, place?: Place<V, E>): void {
    this.#follow(inverse, versionBefore, place, true);
  }

  closed(): void {
    try {
      const { known } = this;
      if (known) this.settle(known);
      // A spent state is replaced at once, since it holds memory that the graph has given back.
      if (this.isHeard ? !this.known : this.#state && this.isSpent(this.#state)) this.#rebuild();
    } finally {
      this.#publish();
    }
  }

  #follow(
    change: Change<V, E>,
    versionBefore: number,
    place: Place<V, E> | undefined,
    isRollback: boolean,
  ): void {
    // If a change went unheard, or this one fails half way, the version stays wrong until a rebuild.
    if (versionBefore !== this.#version || this.isSpent(this.#state as S)) return;
    this.#version = Number.NaN;
    this.apply(this.#state as S, change, place, isRollback);
    this.#revision.renew();
    this.#version = this.graph.version;
  }

  #publish(): void {
    this.commit(this.#state);
    this.#pulse.beat();
  }

  #rebuild(): void {
    const { version } = this.graph;
    this.#state = this.build(this.#state);
    this.#revision.renew();
    this.#version = version;
    this.#detach ??= this.#source?.follow(this, 'library');
  }
}
