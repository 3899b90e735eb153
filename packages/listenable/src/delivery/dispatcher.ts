import { CascadeLimitError } from '@livegraph/core';
import { type ChangeContext, EDIT, LASTING_EDIT, NO_CHANGE, type SetContext } from './context';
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
  /** Whether it is a view's predicate that runs meanwhile. */
  isAskingPredicate = false;
  /** Above 0 while a rule runs. */
  judging = 0;
  /** The context of the open transaction, which all that it queues is delivered in. */
  open = EDIT;
  /** The listenable graph whose queue this is, if there is one. */
  graph: object | undefined;
  readonly maxCascade: number;
  readonly #onListenerError: ((error: unknown) => void) | undefined;
  readonly #queue: (() => void)[] = [];
  /** What waits for the end of the outermost call, with all that listeners do in answer. */
  readonly #afterwards: (() => void)[] = [];
  /** What waits for that too, and then changes the graph as a call of its own. */
  #postponed: (() => void)[] | undefined;
  /** The context of what was queued last, and of what is being delivered. */
  #queued = EDIT;
  #heard = EDIT;
  #delivered = 0;
  /** The generation of changes made now; above 0 only during delivery. */
  #generation = 0;
  #cascadeSize = 0;
  #cascadeError: CascadeLimitError | undefined;
  #unhandled: unknown[] | undefined;

  constructor(onListenerError?: (error: unknown) => void, maxCascade = 1_000_000) {
    this.#onListenerError = onListenerError;
    this.maxCascade = maxCascade;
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

  /** The context of a call without options. A listener's answer is undoable only if what it answers is. */
  get defaultContext(): SetContext {
    return this.#heard.isUndoable ? EDIT : LASTING_EDIT;
  }

  /** The context for the rule or listener that is running, if any. */
  get changeContext(): ChangeContext | undefined {
    if (this.following || this.judging) return this.open.shown;
    return this.isDelivering ? this.#heard.shown : undefined;
  }

  /** Counts a change that is about to be made, and throws if it passes the limit. */
  admit(): void {
    if (!this.isCascading || ++this.#cascadeSize <= this.maxCascade) return;
    this.#cascadeError ??= new CascadeLimitError(
      `Listeners made more than ${this.maxCascade} changes in answer to each other. Break the loop, or raise maxCascade.`,
    );
    throw this.#cascadeError;
  }

  /** Puts a finished change set in line. */
  enqueue(deliver: () => void, context: SetContext = this.depth > 0 ? this.open : this.defaultContext): void {
    if (context !== this.#queued) this.#switchTo(context);
    this.#queue.push(deliver);
  }

  /** Delivers now: by itself, or as part of the transaction or delivery that is running. */
  deliver(deliver: () => void): void {
    if (this.isBusy) deliver();
    else {
      this.enqueue(deliver, NO_CHANGE);
      this.drain();
    }
  }

  /** Calls `finish` once the outermost call has delivered everything. It must not change the graph. */
  afterDelivery(finish: () => void): void {
    this.#afterwards.push(finish);
  }

  /** Makes a call now, or else once the outermost call is over, which then throws its errors. */
  whenIdle(call: () => void): void {
    if (!this.isBusy) call();
    else this.#postponed = [...(this.#postponed ?? []), call];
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
      this.#heard = this.#queued = EDIT;
      this.#cascadeSize = 0;
      this.#cascadeError = undefined;
      errors = this.#unhandled;
      this.#unhandled = undefined;
    }
    while (this.#afterwards.length > 0) this.#afterwards.pop()?.();
    if (this.#postponed) errors = this.#makePostponedCalls(errors);
    if (first) errors = first.concat(errors ?? []);
    if (errors === undefined) return;
    throw errors.length === 1
      ? errors[0]
      : new AggregateError(errors, `${errors.length} errors in one graph call`);
  }

  #makePostponedCalls(earlier: unknown[] | undefined): unknown[] | undefined {
    const [calls, errors] = [this.#postponed ?? [], earlier ?? []];
    this.#postponed = undefined;
    for (const call of calls) {
      try {
        call();
      } catch (error) {
        errors.push(error);
      }
    }
    return errors.length > 0 ? errors : undefined;
  }

  /** Nearly all change sets share one context, so the queue holds only where that changes. */
  #switchTo(context: SetContext): void {
    this.#queue.push(() => {
      this.#heard = context;
    });
    this.#queued = context;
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
