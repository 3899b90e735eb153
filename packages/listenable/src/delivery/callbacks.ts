import { InvalidArgumentError } from '@livegraph/core';
import { checkFunction, describe } from '@livegraph/core/internal';
import type { ListenOptions } from '../listenable-graph';

/** Starts handing events of one type to `handle`, and returns the function that stops it. */
export type Subscribe = (type: string, handle: (payload: unknown) => void) => () => void;

/** The `on`, `once` and `off` of one emitter. */
export class Callbacks {
  readonly #types: readonly string[];
  readonly #subscribe: Subscribe;
  readonly #entries = new Set<{ type: string; callback: unknown; stop: () => void }>();

  constructor(types: readonly string[], subscribe: Subscribe) {
    this.#types = types;
    this.#subscribe = subscribe;
  }

  add<P>(
    method: 'on' | 'once',
    type: string,
    callback: (payload: P) => void,
    options?: ListenOptions,
  ): () => void {
    if (!this.#types.includes(type)) {
      throw new InvalidArgumentError(
        `${method}: there is no event ${describe(type)}. Use one of ${this.#types.join(', ')}.`,
      );
    }
    checkFunction(method, 'the callback', callback);
    const signal = options?.signal;
    if (signal?.aborted) return () => {};
    let unsubscribe: (() => void) | undefined;
    const stop = (): void => {
      unsubscribe?.();
      this.#entries.delete(entry);
      signal?.removeEventListener('abort', stop);
    };
    const entry = { type, callback, stop };
    signal?.addEventListener('abort', stop);
    unsubscribe = this.#subscribe(type, (payload) => {
      if (method === 'once') stop();
      callback(payload as P);
    });
    this.#entries.add(entry);
    return stop;
  }

  remove(type: string, callback: unknown): void {
    for (const entry of this.#entries) if (entry.type === type && entry.callback === callback) entry.stop();
  }

  clear(): void {
    for (const entry of this.#entries) entry.stop();
  }
}
