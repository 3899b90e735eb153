import type { Position } from './port';

/** Whether a removed node would come back by an undo or by a redo. */
export type Return = 'undo' | 'redo';

/** Where a node was when it was removed, and the position that its graph was giving it. */
export interface Departure {
  readonly position: Position;
  readonly given: Position;
}

/** A bridge cannot see what a history has forgotten, so it keeps at least this many and lets older ones go. */
const KEPT = 10_000;

/** The positions of removed nodes. They are stacked, since one id may be added and removed many times over. */
export class Positions {
  #recent = new Map<string, Departure[]>();
  #older = new Map<string, Departure[]>();
  #recentCount = 0;

  /** Called between change sets, so that one of any size is kept whole. */
  makeRoom(): void {
    if (this.#recentCount < KEPT) return;
    this.#older = this.#recent;
    this.#recent = new Map();
    this.#recentCount = 0;
  }

  push(id: string, departure: Departure): void {
    if (!this.#recent.get(id)?.push(departure)) this.#recent.set(id, [departure]);
    this.#recentCount++;
  }

  peek(id: string): Departure | undefined {
    return (this.#recent.get(id) ?? this.#older.get(id))?.at(-1);
  }

  pop(id: string): void {
    const stacks = this.#recent.has(id) ? this.#recent : this.#older;
    const stack = stacks.get(id);
    if (stack?.pop() && stacks === this.#recent) this.#recentCount--;
    if (stack?.length === 0) stacks.delete(id);
  }
}
