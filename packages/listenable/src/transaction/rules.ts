import { CascadeLimitError } from '@livegraph/core';
import { type Change, copyChange } from '../changes/change';
import type { Dispatcher } from '../delivery/dispatcher';
import { isThenable, notSynchronous } from './synchronous';

interface Rule<V, E> {
  readonly judge: (changes: Change<V, E>[]) => unknown;
  isRunning: boolean;
}

/** The rules of one graph, which may refuse or complete a change set before anyone hears it. */
export class Rules<V, E> {
  readonly #dispatcher: Dispatcher;
  /** Made with the first rule, since an empty graph has to stay small. */
  #all: Set<Rule<V, E>> | undefined;

  constructor(dispatcher: Dispatcher) {
    this.#dispatcher = dispatcher;
  }

  get size(): number {
    return this.#all?.size ?? 0;
  }

  add(judge: Rule<V, E>['judge']): () => void {
    const rule = { judge, isRunning: false };
    this.#all ??= new Set();
    this.#all.add(rule);
    return () => void this.#all?.delete(rule);
  }

  /** Shows each rule the changes from `start` on, which grow as rules add to them, until all have seen all. */
  apply(changes: readonly Change<V, E>[], start: number): void {
    const { maxCascade } = this.#dispatcher;
    const seen = new Map<Rule<V, E>, number>();
    let allowed = Infinity;
    for (let judged = start; judged < changes.length; ) {
      judged = changes.length;
      for (const rule of this.#all ?? []) {
        const from = seen.get(rule) ?? start;
        // A rule that tries an edit with `allows` is not asked about it, or it would ask again without end.
        if (from === changes.length || rule.isRunning) continue;
        seen.set(rule, changes.length);
        this.#run(rule, changes.slice(from).map(copyChange));
        if (changes.length <= allowed) continue;
        throw new CascadeLimitError(
          `Rules made more than ${maxCascade} changes in answer to each other. Break the loop, or raise maxCascade.`,
        );
      }
      // As with listeners, the first answers are free.
      allowed = Math.min(allowed, changes.length + maxCascade);
    }
  }

  #run(rule: Rule<V, E>, changes: Change<V, E>[]): void {
    const { judge } = rule;
    rule.isRunning = true;
    this.#dispatcher.judging++;
    try {
      if (isThenable(judge(changes))) throw notSynchronous('addRule');
    } finally {
      rule.isRunning = false;
      this.#dispatcher.judging--;
    }
  }
}
