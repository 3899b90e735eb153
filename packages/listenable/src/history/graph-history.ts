import { type Graph, UnsupportedOperationError } from '@livegraph/core';
import { checkLimit, Printable, readOnly } from '@livegraph/core/internal';
import type { Observable } from 'rxjs';
import { allowUsing } from '../allow-using';
import { checkLabel } from '../delivery/context';
import { LiveValue } from '../delivery/live-value';
import { Pulse } from '../delivery/pulse';
import type { Transactional } from '../listenable-graph';
import { requireChangeSource } from '../sources/registry';
import type { Journal } from '../transaction/journal';
import { setWatchable } from '../watch/watchable';
import { Chronicle } from './chronicle';
import type { Direction } from './timeline';

declare global {
  // Lets these types compile for users whose `lib` does not have `Symbol.dispose` yet.
  interface SymbolConstructor {
    readonly dispose: unique symbol;
  }
}

/** What a history can do at the moment. */
export interface HistoryState {
  readonly canUndo: boolean;
  readonly canRedo: boolean;
}

/** Options of {@link GraphHistory}. */
export interface GraphHistoryOptions {
  /** The most steps kept; the oldest go first. Defaults to 100. */
  readonly limit?: number | undefined;
}

/** An open group of changes. Once it has ended, in whatever way, both methods do nothing. */
export interface HistoryGroup {
  /** Makes one step of its changes. In a batch or listener, the group ends with the outermost call. */
  end(): void;
  /** Takes its changes back, and leaves the redo steps as they were. Refused in a batch or listener. */
  cancel(): void;
}

const chronicles = /* @__PURE__ */ new WeakMap<HistoryGroup, { readonly group: unknown }>();

/** Whether the group has not ended yet, which an undo or a save can make it do. */
export function isGroupOpen(group: HistoryGroup): boolean {
  return chronicles.get(group)?.group === group;
}

/**
 * Undo and redo. A step is one top-level call or batch, together with what listeners did in answer, or one group.
 * It takes back only its own work, and leaves what has been changed from outside since.
 */
export class GraphHistory<V, E> extends Printable {
  readonly #journal: Journal<V, E>;
  readonly #chronicle: Chronicle<V, E>;
  readonly #limit: number;
  readonly #state$: LiveValue<HistoryState>;
  readonly #pulse: Pulse;
  readonly #detach: () => void;
  #state: HistoryState = { canUndo: false, canRedo: false };
  /** Rises whenever a member may have changed. */
  #stamp = 0;

  constructor(graph: Graph<V, E> & Transactional, { limit = 100 }: GraphHistoryOptions = {}) {
    super();
    allowUsing(this);
    const source = requireChangeSource<V, E>('GraphHistory', graph);
    if (!graph.getType().modifiable) throw readOnly(graph, 'GraphHistory');
    checkLimit('GraphHistory', 'limit', limit);
    const { dispatcher } = source.journal;
    const chronicle = new Chronicle(graph, source, limit);
    this.#journal = source.journal;
    this.#chronicle = chronicle;
    this.#limit = limit;
    this.#state$ = new LiveValue(dispatcher, this.#readState);
    this.#pulse = new Pulse(dispatcher);
    let hasChanges = false;
    this.#detach = source.follow(
      {
        reverted: () => chronicle.rewind(),
        committing: () => {
          hasChanges = source.journal.log.length > 0;
          chronicle.record();
        },
        closed: () => hasChanges && this.#publish(),
      },
      'index',
    );
    setWatchable(this, {
      dispatcher,
      stamp: () => this.#stamp,
      subscribe: (check, complete) => this.#pulse.listen(check, complete),
    });
  }

  /** Whether there is a step to undo. */
  get canUndo(): boolean {
    return this.#next('undo') !== undefined;
  }

  /** Whether there is a step to redo. */
  get canRedo(): boolean {
    return this.#next('redo') !== undefined;
  }

  /** The label of the batch or group that `undo` would take back, if it has one. */
  get undoLabel(): string | undefined {
    return this.#next('undo')?.label;
  }

  /** The label of the batch or group that `redo` would bring back, if it has one. */
  get redoLabel(): string | undefined {
    return this.#next('redo')?.label;
  }

  /** Whether the history stands elsewhere than where it began, or where `markSaved` was last called. */
  get isDirty(): boolean {
    return !this.#chronicle.timeline.isAtMark || this.#chronicle.draft?.hasEffect === true;
  }

  /** The current `canUndo` and `canRedo`, then each different pair. */
  get state$(): Observable<HistoryState> {
    return this.#state$.stream;
  }

  /** Undoes the latest step as one change set. Returns whether any was left. Refused in a batch or listener. */
  undo(): boolean {
    return this.#travel('undo');
  }

  /** Redoes the latest undone step. Returns whether any was left. Refused in a batch or listener. */
  redo(): boolean {
    return this.#travel('redo');
  }

  /**
   * Makes one step of all changes until the group ends, such as the frames of a drag. They are delivered as usual.
   * `undo`, `redo`, `markSaved` and another `group` end an open one. Refused in a batch.
   */
  group(label?: string): HistoryGroup {
    checkLabel('group', label);
    this.#checkOutsideBatch('group');
    const chronicle = this.#chronicle;
    const group: HistoryGroup = {
      end: () => {
        if (chronicle.group === group) this.#change(() => chronicle.endGroup());
      },
      cancel: () => {
        if (chronicle.group !== group) return;
        this.#checkAtRest('cancel');
        this.#change(() => chronicle.cancelGroup());
      },
    };
    chronicles.set(group, chronicle);
    this.#change(() => chronicle.startGroup(group, label));
    return group;
  }

  /** Sets the mark of `isDirty` to where the history stands. It ends an open group. Refused in a batch. */
  markSaved(): void {
    this.#checkOutsideBatch('markSaved');
    this.#change(() => {
      this.#chronicle.finish();
      this.#chronicle.timeline.setMark();
    });
  }

  /** Forgets all steps. The graph and `isDirty` stay as they are. */
  clear(): void {
    this.#change(() => this.#chronicle.clear());
    // An empty transaction lets the store give back the gaps that were pinned.
    if (!this.#journal.dispatcher.isBusy) this.#journal.transact(() => {});
  }

  /** Stops recording, forgets all steps, and completes `state$` and its watches. */
  dispose(): void {
    this.#detach();
    this.#chronicle.finish();
    try {
      this.clear();
    } finally {
      this.#state$.close();
      this.#pulse.close();
    }
  }

  /** The same as `dispose`, for `using`. */
  [Symbol.dispose](): void {
    this.dispose();
  }

  protected summarize(): string {
    const { timeline, draft } = this.#chronicle;
    const { undo, redo } = timeline.steps;
    const [toUndo, toRedo] = draft?.hasEffect
      ? [Math.min(undo.size + 1, this.#limit), 0]
      : [undo.size, redo.size];
    return `GraphHistory(${toUndo} to undo, ${toRedo} to redo)`;
  }

  /** The step that would be taken, were the open one finished now. */
  #next(direction: Direction): { readonly label: string | undefined } | undefined {
    const { timeline, draft } = this.#chronicle;
    if (!draft?.hasEffect) return timeline.steps[direction].top;
    return direction === 'undo' && this.#limit > 0 ? draft : undefined;
  }

  #travel(direction: Direction): boolean {
    this.#checkAtRest(direction);
    return this.#change(() => {
      this.#chronicle.finish();
      return this.#chronicle.travel(direction);
    });
  }

  #checkOutsideBatch(method: string): void {
    if (this.#journal.dispatcher.depth === 0) return;
    throw new UnsupportedOperationError(`${method}: not possible inside a batch. Call it before or after.`);
  }

  #checkAtRest(method: string): void {
    if (!this.#journal.dispatcher.isBusy) return;
    throw new UnsupportedOperationError(
      `${method}: not possible inside a batch or listener. Call it afterwards.`,
    );
  }

  /** Runs what may change the history's members, and tells those who watch them. */
  #change<T>(action: () => T): T {
    try {
      return action();
    } finally {
      this.#publish();
      this.#journal.dispatcher.drain();
    }
  }

  #publish(): void {
    this.#stamp++;
    // The state is read when its turn comes, so that a change which a listener takes back shows nowhere.
    this.#state$.publishLatest(this.#readState);
    this.#pulse.beat();
  }

  readonly #readState = (): HistoryState => {
    const { canUndo, canRedo } = this;
    if (canUndo !== this.#state.canUndo || canRedo !== this.#state.canRedo)
      this.#state = { canUndo, canRedo };
    return this.#state;
  };
}
