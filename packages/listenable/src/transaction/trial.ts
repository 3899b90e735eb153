import { GraphError } from '@livegraph/core';
import { CANCELLED, type Journal } from './journal';
import { isThenable, notSynchronous } from './synchronous';

/** Whether the edit changes something, and both the graph and its rules take it. It is always rolled back. */
export function isAllowed<V, E>(journal: Journal<V, E>, edit: () => unknown): boolean {
  const { log, rules, dispatcher } = journal;
  let verdict = false;
  const judge = (): boolean => {
    const start = log.length;
    let result: unknown;
    try {
      result = edit();
    } catch (error) {
      if (error instanceof GraphError) return false;
      throw error;
    }
    if (isThenable(result)) throw notSynchronous('allows');
    if (log.length === start) return false;
    try {
      rules.apply(log.changes, start);
      return true;
    } catch {
      return false;
    }
  };
  // Inside a batch too, it is tried as an edit by itself.
  const outer = dispatcher.open;
  dispatcher.open = dispatcher.defaultContext;
  try {
    journal.transact(() => {
      verdict = judge();
      throw CANCELLED;
    });
  } finally {
    dispatcher.open = outer;
  }
  return verdict;
}
