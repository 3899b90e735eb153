import { UnsupportedOperationError } from '@livegraph/core';
import { checkLimit, Printable, readOnly } from '@livegraph/core/internal';
import type { Observable } from 'rxjs';
import { applyChanges } from './apply-changes';
import { type GraphChange, invertChanges } from './changes';
import type { Dispatcher } from './delivery/dispatcher';
import { LiveValue } from './delivery/live-value';
import type { ListenableGraph } from './listenable-graph';
import { requireOrigin, translate } from './origin';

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

type Step<V, E> = GraphChange<V, E>[];

function appendAll<T>(target: T[] | undefined, items: readonly T[]): void {
  // Spreading a large batch into push would overflow the stack.
  for (const item of items) target?.push(item);
}

/** Undo and redo. A step is one top-level call or batch, together with what listeners did in answer. */
export class GraphHistory<V, E> extends Printable {
  readonly #graph: ListenableGraph<V, E>;
  readonly #dispatcher: Dispatcher;
  readonly #limit: number;
  readonly #state$: LiveValue<HistoryState>;
  readonly #detach: () => void;
  #state: HistoryState = { canUndo: false, canRedo: false };
  #undoSteps: Step<V, E>[] = [];
  #redoSteps: Step<V, E>[] = [];
  /** The changes of the open transaction. */
  #pending: Step<V, E> = [];
  /** Listeners' answers to the last undo or redo. The next one takes them back first, so that its step fits. */
  #answers: Step<V, E> = [];
  /** Where further changes of the same outermost call go. */
  #open: { round: number; step: Step<V, E> } | undefined;

  constructor(graph: ListenableGraph<V, E>, { limit = 100 }: GraphHistoryOptions = {}) {
    super();
    const origin = requireOrigin<V, E>('GraphHistory', graph);
    if (!graph.getType().modifiable) throw readOnly(graph, 'GraphHistory');
    checkLimit('GraphHistory', 'limit', limit);
    this.#graph = graph;
    this.#dispatcher = origin.journal.dispatcher;
    this.#limit = limit;
    this.#state$ = new LiveValue(this.#dispatcher, () => this.#state);
    this.#detach = origin.journal.observe(
      {
        applied: (change) => this.#pending.push(translate(origin, change)),
        reverted: () => this.#pending.pop(),
        closed: () => this.#filePending(),
      },
      'library',
    );
  }

  /** Whether there is a step to undo. */
  get canUndo(): boolean {
    return this.#undoSteps.length > 0;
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
    this.#forget();
    this.#publishState();
    this.#dispatcher.drain();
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

  #forget(): void {
    this.#undoSteps = [];
    this.#redoSteps = [];
    this.#pending = [];
    this.#answers = [];
    this.#open = undefined;
  }

  #travel(method: 'undo' | 'redo', from: Step<V, E>[], to: Step<V, E>[]): boolean {
    if (this.#dispatcher.isBusy) {
      throw new UnsupportedOperationError(
        `${method}: not possible inside a batch or listener. Call it afterwards.`,
      );
    }
    const step = from.at(-1);
    if (step === undefined) return false;
    const changes = invertChanges(this.#answers).concat(method === 'undo' ? invertChanges(step) : step);
    // The stacks move inside the batch, so listeners see them up to date, and a failed replay leaves them alone.
    this.#graph.batch(() => {
      applyChanges(this.#graph, changes);
      to.push(step);
      from.pop();
      this.#pending = [];
      this.#answers = [];
      this.#open = { round: this.#dispatcher.round, step: this.#answers };
    });
    return true;
  }

  #filePending(): void {
    const { round } = this.#dispatcher;
    const changes = this.#pending;
    if (changes.length > 0) {
      this.#pending = [];
      if (this.#open?.round === round) appendAll(this.#open.step, changes);
      else this.#startStep(round, changes);
    }
    this.#publishState();
  }

  #startStep(round: number, changes: Step<V, E>): void {
    // The new changes build on the answers to the last undo, so those join the step before. If there is none they
    // join this one, so that undoing everything still gives the starting graph.
    const previous = this.#undoSteps.at(-1);
    const step = previous ? changes : this.#answers.concat(changes);
    appendAll(previous, this.#answers);
    this.#answers = [];
    this.#redoSteps = [];
    this.#open = { round, step };
    if (this.#undoSteps.push(step) > this.#limit) this.#undoSteps.shift();
  }

  #publishState(): void {
    const { canUndo, canRedo } = this;
    if (canUndo === this.#state.canUndo && canRedo === this.#state.canRedo) return;
    this.#state = { canUndo, canRedo };
    this.#state$.publish(this.#state);
  }
}
