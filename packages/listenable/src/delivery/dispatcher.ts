import { CascadeLimitError } from '@livegraph/core';
import { emptyList } from './empty-list';

/** Changes made by the caller are generation 0, and answers to them generation 1. Later ones are a cascade. */
const CASCADE_GENERATION = 2;

/**
 * The delivery queue of one graph and all that derives from it. It delivers change sets first in, first out,
 * keeps listeners' errors from stopping each other, and ends cascades.
 */
export class Dispatcher {
  /** How many transactions are open. Nothing is delivered while there is one. */
  depth = 0;
  /** Above 0 while followers are being told of a change, when the graph may not be changed. */
  following = 0;
  readonly #onListenerError: ((error: unknown) => void) | undefined;
  readonly #maxCascade: number;
  readonly #queue: (() => void)[] = [];
  /** What waits for the end of the outermost call, with all that listeners do in answer. */
  readonly #afterwards: (() => void)[] = [];
  #delivered = 0;
  /** The generation of changes made now; above 0 only during delivery. */
  #generation = 0;
  #cascadeSize = 0;
  #cascadeError: CascadeLimitError | undefined;
  #unhandled: unknown[] | undefined;

  constructor(onListenerError?: (error: unknown) => void, maxCascade = 1_000_000) {
    this.#onListenerError = onListenerError;
    this.#maxCascade = maxCascade;
  }

  get isDelivering(): boolean {
    return this.#generation > 0;
  }

  /** Whether code is running inside a transaction or a listener. */
  get isBusy(): boolean {
    return this.depth > 0 || this.isDelivering;
  }

  /** Whether changes made now count toward `maxCascade`. */
  get isCascading(): boolean {
    return this.#generation >= CASCADE_GENERATION;
  }

  /** Counts a change that is about to be made, and throws if it passes the limit. */
  admit(): void {
    if (!this.isCascading || ++this.#cascadeSize <= this.#maxCascade) return;
    this.#cascadeError ??= new CascadeLimitError(
      `Listeners made more than ${this.#maxCascade} changes in answer to each other. Break the loop, or raise maxCascade.`,
    );
    throw this.#cascadeError;
  }

  /** Puts a finished change set in line. */
  enqueue(deliver: () => void): void {
    this.#queue.push(deliver);
  }

  /** Delivers now: by itself, or as part of the transaction or delivery that is running. */
  deliver(deliver: () => void): void {
    if (this.isBusy) deliver();
    else {
      this.enqueue(deliver);
      this.drain();
    }
  }

  /** Calls `finish` once the outermost call has delivered everything. It must not change the graph. */
  afterDelivery(finish: () => void): void {
    this.#afterwards.push(finish);
  }

  /** Takes an error that a listener threw. */
  report(error: unknown): void {
    // The handler may change the graph, so it has to wait until the transaction is over.
    if (this.depth > 0) this.enqueue(() => this.report(error));
    else if (!this.#isCascadeError(error)) this.#handle(error);
  }

  /** Keeps an error for the outermost call to throw. */
  raise(error: unknown): void {
    this.#unhandled ??= [];
    this.#unhandled.push(error);
  }

  /** Delivers all that is queued, and throws `first` and what is unhandled, unless an outer call is going to. */
  drain(first?: unknown[]): void {
    if (this.isBusy) return;
    let errors: unknown[] | undefined;
    try {
      this.#deliverAll();
      if (this.#cascadeError) {
        this.#handle(this.#cascadeError);
        this.#deliverAll();
      }
    } finally {
      this.#generation = 0;
      this.#cascadeSize = 0;
      this.#cascadeError = undefined;
      errors = this.#unhandled;
      this.#unhandled = undefined;
    }
    while (this.#afterwards.length > 0) this.#afterwards.pop()?.();
    if (first) errors = first.concat(errors ?? []);
    if (errors === undefined) return;
    throw errors.length === 1
      ? errors[0]
      : new AggregateError(errors, `${errors.length} errors in one graph call`);
  }

  #deliverAll(): void {
    const queue = this.#queue;
    // If the stack overflows in a delivery, the next drain takes it up again.
    while (this.#delivered < queue.length) {
      this.#generation++;
      for (const end = queue.length; this.#delivered < end; this.#delivered++) queue[this.#delivered]();
    }
    emptyList(queue);
    this.#delivered = 0;
  }

  /** However many listeners were refused, the limit is reported once, at the end. */
  #isCascadeError(error: unknown): boolean {
    return error !== undefined && error === this.#cascadeError;
  }

  #handle(error: unknown): void {
    const handler = this.#onListenerError;
    try {
      if (handler) handler(error);
      else this.raise(error);
    } catch (failure) {
      if (failure === error || !this.#isCascadeError(failure)) this.raise(failure);
    }
  }
}
