import type { Graph } from '@livegraph/core';
import { contextOf } from '../delivery/context';
import type { Transactional } from '../listenable-graph';
import type { ChangeSource } from '../sources/change-source';
import { CANCELLED } from '../transaction/journal';
import { Draft } from './draft';
import { Entries, type Entry, markReplaced } from './entries';
import { type Direction, Timeline } from './timeline';

/** Sorts a graph's change sets into steps, and takes steps back. */
export class Chronicle<V, E> {
  readonly timeline: Timeline<V, E>;
  /** The step that may still grow: a group, or else the outermost call with listeners' answers. */
  draft: Draft<V, E> | undefined;
  /** Stands for the open group, if the draft is one. */
  group: object | undefined;
  readonly #graph: Graph<V, E> & Transactional;
  readonly #source: ChangeSource<V, E>;
  readonly #entries: Entries<V, E>;
  /** How many changes at the start of the undo log are not to be recorded. */
  #passedOver: number;
  /** Set while the history's own change set is delivered, so that answers to it make no step. */
  #isAnswered = false;

  constructor(graph: Graph<V, E> & Transactional, source: ChangeSource<V, E>, limit: number) {
    this.#graph = graph;
    this.#source = source;
    this.#entries = new Entries(graph, source.journal.store);
    this.timeline = new Timeline(this.#entries, limit);
    this.#passedOver = source.journal.log.length;
  }

  /** A change was rolled back. */
  rewind(): void {
    this.#passedOver = Math.min(this.#passedOver, this.#source.journal.log.length);
  }

  /** Takes in the change set that the undo log holds. */
  record(): void {
    const { log, dispatcher, store } = this.#source.journal;
    try {
      if (log.length === this.#passedOver) return;
      if (dispatcher.open.isUndoable) this.#recordOwn(dispatcher.open.shown?.label);
      else if (!store) markReplaced(this.#graph, log.changes, this.#allEntries());
    } finally {
      this.#passedOver = 0;
    }
  }

  /** Ends the step that is open, if any. */
  finish(): void {
    const { draft } = this;
    this.draft = this.group = undefined;
    if (draft) this.timeline.file(draft);
  }

  startGroup(group: object, label: string | undefined): void {
    this.finish();
    this.draft = new Draft(this.#entries, 'net', label);
    this.group = group;
  }

  /** Ends the open group, once the call that is running has had all its changes and answers. */
  endGroup(): void {
    const { dispatcher } = this.#source.journal;
    this.group = undefined;
    if (dispatcher.isBusy) this.#finishAfterDelivery();
    else this.finish();
  }

  /** Takes back the open group, and leaves all steps as they were. */
  cancelGroup(): void {
    const { entries, label } = this.draft as Draft<V, E>;
    this.#asOwnSet('undo', label, () => {
      this.#entries.takeBack(entries);
      this.draft = this.group = undefined;
      this.#entries.release(entries);
    });
  }

  /** Takes back the top step. Those of which nothing is left are dropped. Returns whether there was any other. */
  travel(direction: Direction): boolean {
    const { timeline } = this;
    const steps = timeline.steps[direction];
    for (let step = steps.top; step; step = steps.top) {
      const { entries, label } = step;
      let hasMoved = false;
      // The timeline moves inside the batch, so listeners see it up to date, and a failed replay leaves it alone.
      this.#asOwnSet(direction, label, () => {
        this.#entries.takeBack(timeline.loose.entries);
        this.#passedOver = this.#source.journal.log.length;
        this.#entries.takeBack(entries);
        const done = new Draft(this.#entries, 'all');
        done.add(this.#holdChanges());
        done.assess();
        hasMoved = done.hasEffect;
        if (hasMoved) return timeline.move(direction, done.entries);
        this.#entries.release(done.entries);
        throw CANCELLED;
      });
      if (hasMoved) return true;
      timeline.skip(direction);
    }
    return false;
  }

  /** Forgets all steps, and what the open transaction has done so far. An open group goes on. */
  clear(): void {
    const { group, draft } = this;
    this.finish();
    this.timeline.clear();
    if (group) this.startGroup(group, draft?.label);
    this.#passedOver = this.#source.journal.log.length;
    this.#isAnswered = false;
  }

  /** Runs `edit` as a change set that makes no step. */
  #asOwnSet(cause: Direction, label: string | undefined, edit: () => void): void {
    const { journal } = this.#source;
    journal.withContext(contextOf(cause, label), () =>
      this.#graph.batch(() => {
        edit();
        this.#passedOver = journal.log.length;
        this.#isAnswered = true;
        journal.dispatcher.afterDelivery(() => {
          this.#isAnswered = false;
        });
      }),
    );
  }

  #finishAfterDelivery(): void {
    this.#source.journal.dispatcher.afterDelivery(() => this.group || this.finish());
  }

  #recordOwn(label: string | undefined): void {
    const entries = this.#holdChanges();
    if (this.#isAnswered && !this.draft) {
      this.timeline.loose.add(entries);
      return;
    }
    if (!this.draft) {
      this.draft = new Draft(this.#entries, 'all', label);
      this.#finishAfterDelivery();
    }
    this.draft.add(entries);
    this.draft.assess();
  }

  /** The entries for the changes in the undo log that have none yet. */
  #holdChanges(): Entry<V, E>[] {
    const { changes, places } = this.#source.journal.log;
    const entries: Entry<V, E>[] = [];
    for (let index = this.#passedOver; index < changes.length; index++) {
      entries.push(this.#entries.hold(this.#source.present(changes[index]), places[index]));
    }
    return entries;
  }

  *#allEntries(): Iterable<Entry<V, E>> {
    yield* this.timeline.entries();
    yield* this.draft?.entries ?? [];
  }
}
