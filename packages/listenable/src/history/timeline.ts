import { Draft } from './draft';
import type { Entries, Entry } from './entries';
import { Stack } from './stack';

/** Which way a history moves. */
export type Direction = 'undo' | 'redo';

/** What one undo or redo takes back. */
export interface Step<V, E> {
  readonly entries: Entry<V, E>[];
  readonly label: string | undefined;
  /** The point at which the history stands once it is taken back. */
  readonly leadsTo: number;
}

/** The finished steps of a history, the point between them at which it stands, and the saved mark. */
export class Timeline<V, E> {
  readonly steps: Readonly<Record<Direction, Stack<Step<V, E>>>> = { undo: new Stack(), redo: new Stack() };
  /**
   * Changes of the history's own that make no step: listeners' answers to an undo or redo, and steps with no effect.
   * The next undo or redo takes them back first, so that its step fits.
   */
  loose: Draft<V, E>;
  readonly #entries: Entries<V, E>;
  readonly #limit: number;
  #point = 0;
  #lastPoint = 0;
  #mark = 0;

  constructor(entries: Entries<V, E>, limit: number) {
    this.#entries = entries;
    this.#limit = limit;
    this.loose = new Draft(entries, 'net');
  }

  get isAtMark(): boolean {
    return this.#point === this.#mark;
  }

  setMark(): void {
    this.#mark = this.#point;
  }

  /** Makes a step of the draft, if it has an effect. */
  file(draft: Draft<V, E>): void {
    const { undo, redo } = this.steps;
    if (!draft.hasEffect) {
      this.loose.add(draft.entries);
      return;
    }
    // The new step builds on the loose changes, so those join the step before. If there is none they join this
    // one, so that undoing everything still gives the starting graph.
    const loose = this.#takeLoose();
    const previous = undo.top;
    for (const entry of loose) previous?.entries.push(entry);
    const entries = previous ? draft.entries : loose.concat(draft.entries);
    undo.push({ entries, label: draft.label, leadsTo: this.#point });
    this.#point = ++this.#lastPoint;
    this.#release(redo.takeAll());
    if (undo.size > this.#limit) this.#release([undo.dropOldest()]);
  }

  /** The top step and the loose changes were taken back, by the changes in `done`. */
  move(direction: Direction, done: Entry<V, E>[]): void {
    const step = this.steps[direction].pop();
    const back = this.steps[direction === 'undo' ? 'redo' : 'undo'];
    back.push({ entries: done, label: step.label, leadsTo: this.#point });
    this.#point = step.leadsTo;
    this.#release([step]);
    this.#entries.release(this.#takeLoose());
  }

  /** Drops the top step, of which nothing is left. The points on its two sides are now one. */
  skip(direction: Direction): void {
    const step = this.steps[direction].pop();
    if (this.isAtMark) this.#mark = step.leadsTo;
    this.#point = step.leadsTo;
    this.#release([step]);
  }

  clear(): void {
    this.#release([...this.steps.undo.takeAll(), ...this.steps.redo.takeAll()]);
    this.#entries.release(this.#takeLoose());
  }

  /** The entries of all steps, and the loose ones. */
  *entries(): Iterable<Entry<V, E>> {
    for (const step of [...this.steps.undo.all, ...this.steps.redo.all, this.loose]) yield* step.entries;
  }

  #takeLoose(): Entry<V, E>[] {
    const { entries } = this.loose;
    if (entries.length > 0) this.loose = new Draft(this.#entries, 'net');
    return entries;
  }

  #release(steps: Step<V, E>[]): void {
    for (const step of steps) this.#entries.release(step.entries);
  }
}
