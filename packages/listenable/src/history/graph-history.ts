import { UnsupportedOperationError } from '@livegraph/core';
import { checkLimit, Printable, readOnly } from '@livegraph/core/internal';
import type { Observable } from 'rxjs';
import { LiveValue } from '../delivery/live-value';
import type { ListenableGraph } from '../listenable-graph';
import type { ChangeSource } from '../sources/change-source';
import { requireChangeSource } from '../sources/registry';
import { Entries, type Entry } from './entries';

/** What a history can do at the moment. */
export interface HistoryState {
  readonly canUndo: boolean;
  readonly canRedo: boolean;
}

/** Options of {@link GraphHistory}. */
export interface GraphHistoryOptions {
  /** The most steps kept; the oldest go first. Defaults to 100. */
  readonly limit?: number;
}

type Step<V, E> = Entry<V, E>[];

function appendAll<T>(target: T[] | undefined, items: readonly T[]): void {
  // Spreading a large batch into push would overflow the stack.
  for (const item of items) target?.push(item);
}

/** Undo and redo. A step is one top-level call or batch, together with what listeners did in answer. */
export class GraphHistory<V, E> extends Printable {
  readonly #graph: ListenableGraph<V, E>;
  readonly #source: ChangeSource<V, E>;
  readonly #entries: Entries<V, E>;
  readonly #limit: number;
  readonly #state$: LiveValue<HistoryState>;
  readonly #detach: () => void;
  #state: HistoryState = { canUndo: false, canRedo: false };
  #undoSteps: Step<V, E>[] = [];
  #redoSteps: Step<V, E>[] = [];
  /** How many changes at the start of the undo log are not to be recorded. */
  #passedOver: number;
  /** Listeners' answers to the last undo or redo. The next one takes them back first, so that its step fits. */
  #answers: Step<V, E> = [];
  /** Where further changes of the same outermost call go. */
  #open: Step<V, E> | undefined;

  constructor(graph: ListenableGraph<V, E>, { limit = 100 }: GraphHistoryOptions = {}) {
    super();
    const source = requireChangeSource<V, E>('GraphHistory', graph);
    if (!graph.getType().modifiable) throw readOnly(graph, 'GraphHistory');
    checkLimit('GraphHistory', 'limit', limit);
    this.#graph = graph;
    this.#source = source;
    this.#entries = new Entries(graph, source.journal.store);
    this.#limit = limit;
    this.#state$ = new LiveValue(source.journal.dispatcher, () => this.#state);
    const { log } = source.journal;
    this.#passedOver = log.length;
    this.#detach = source.follow(
      {
        reverted: () => {
          this.#passedOver = Math.min(this.#passedOver, log.length);
        },
        committing: () => this.#record(),
        closed: () => this.#publishState(),
      },
      'library',
    );
  }

  /** Whether there is a step to undo. */
  get canUndo(): boolean {
    return this.#undoSteps.length > 0 && this.#limit > 0;
  }

  /** Whether there is a step to redo. */
  get canRedo(): boolean {
    return this.#redoSteps.length > 0;
  }

  /** The current `canUndo` and `canRedo`, then each different pair. */
  get state$(): Observable<HistoryState> {
    return this.#state$.stream;
  }

  /** Undoes the latest step as one change set. Returns whether there was one. Refused in a batch or listener. */
  undo(): boolean {
    return this.#travel('undo', this.#undoSteps, this.#redoSteps);
  }

  /** Redoes the latest undone step. Returns whether there was one. Refused in a batch or listener. */
  redo(): boolean {
    return this.#travel('redo', this.#redoSteps, this.#undoSteps);
  }

  /** Forgets all steps. The graph stays as it is. */
  clear(): void {
    const { journal } = this.#source;
    for (const step of [
      ...this.#undoSteps.splice(0),
      ...this.#redoSteps.splice(0),
      this.#answers.splice(0),
    ]) {
      this.#entries.release(step);
    }
    this.#passedOver = journal.log.length;
    this.#open = undefined;
    this.#publishState();
    // An empty transaction delivers the state, and lets the store give back the gaps that were pinned.
    if (!journal.dispatcher.following) journal.transact(() => {});
  }

  /** Stops recording, forgets all steps and completes `state$`. */
  dispose(): void {
    this.#detach();
    try {
      this.clear();
    } finally {
      this.#state$.close();
    }
  }

  protected summarize(): string {
    return `GraphHistory(${this.#undoSteps.length} to undo, ${this.#redoSteps.length} to redo)`;
  }

  #travel(method: 'undo' | 'redo', from: Step<V, E>[], to: Step<V, E>[]): boolean {
    if (this.#source.journal.dispatcher.isBusy) {
      throw new UnsupportedOperationError(
        `${method}: not possible inside a batch or listener. Call it afterwards.`,
      );
    }
    const step = from.at(-1);
    if (step === undefined) return false;
    // The stacks move inside the batch, so listeners see them up to date, and a failed replay leaves them alone.
    this.#graph.batch(() => {
      const { log } = this.#source.journal;
      this.#entries.takeBack(this.#answers);
      this.#passedOver = log.length;
      this.#entries.takeBack(step);
      to.push(this.#holdChanges());
      from.pop();
      this.#entries.release(step);
      this.#entries.release(this.#answers.splice(0));
      this.#openStep(this.#answers);
    });
    return true;
  }

  /** The entries for the changes in the undo log that have none yet. */
  #holdChanges(): Step<V, E> {
    const { changes, places } = this.#source.journal.log;
    const step: Step<V, E> = [];
    for (; this.#passedOver < changes.length; this.#passedOver++) {
      step.push(
        this.#entries.hold(this.#source.present(changes[this.#passedOver]), places[this.#passedOver]),
      );
    }
    return step;
  }

  #record(): void {
    const entries = this.#holdChanges();
    this.#passedOver = 0;
    if (this.#open) appendAll(this.#open, entries);
    else if (entries.length > 0) this.#startStep(entries);
  }

  #startStep(entries: Step<V, E>): void {
    // The new changes build on the answers to the last undo, so those join the step before. If there is none they
    // join this one, so that undoing everything still gives the starting graph.
    const previous = this.#undoSteps.at(-1);
    const step = previous ? entries : this.#answers.concat(entries);
    appendAll(previous, this.#answers);
    this.#answers = [];
    for (const dropped of this.#redoSteps.splice(0)) this.#entries.release(dropped);
    this.#undoSteps.push(step);
    this.#openStep(step);
  }

  #openStep(step: Step<V, E>): void {
    this.#open = step;
    this.#source.journal.dispatcher.afterDelivery(() => {
      this.#open = undefined;
      while (this.#undoSteps.length > this.#limit) this.#entries.release(this.#undoSteps.shift() ?? []);
    });
  }

  #publishState(): void {
    const { canUndo, canRedo } = this;
    if (canUndo === this.#state.canUndo && canRedo === this.#state.canRedo) return;
    this.#state = { canUndo, canRedo };
    this.#state$.publish(this.#state);
  }
}
