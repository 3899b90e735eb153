import { Observable } from 'rxjs';
import type { Dispatcher } from './dispatcher';
import { Outbox } from './outbox';

/** Gives a stream its first value as a delivery, so that what the subscriber changes is heard after it returns. */
export function deliverFirst(dispatcher: Dispatcher, deliver: () => void): void {
  try {
    dispatcher.deliver(deliver);
  } catch (error) {
    // Another listener's error must not end this subscription. RxJS reports an error that has no handler.
    new Observable((orphan) => orphan.error(error)).subscribe();
  }
}

/** A value derived from a graph, as a stream: the current one, then each different one, in delivery order. */
export class LiveValue<T> {
  readonly stream: Observable<T>;
  readonly #outbox: Outbox<{ type: 'value'; read: () => T }>;

  constructor(dispatcher: Dispatcher, readFirst: () => T) {
    this.#outbox = new Outbox(dispatcher);
    this.stream = new Observable<T>((subscriber) => {
      let latest = readFirst();
      const hear = ({ read }: { type: 'value'; read: () => T }): void => {
        const value = read();
        if (value === latest) return;
        latest = value;
        subscriber.next(value);
      };
      subscriber.add(this.#outbox.subscribe(['value'], hear, () => subscriber.complete()));
      deliverFirst(dispatcher, () => subscriber.next(latest));
    });
  }

  get hasSubscribers(): boolean {
    return this.#outbox.hasSubscribers;
  }

  /** Queues the value as it stands at the end of a change set. */
  publish(value: T): void {
    if (this.hasSubscribers) this.publishLatest(() => value);
  }

  /** Queues whatever the value is when its turn comes, after the listeners before it have answered. */
  publishLatest(read: () => T): void {
    if (!this.hasSubscribers) return;
    this.#outbox.append({ type: 'value', read });
    this.#outbox.seal();
  }

  close(): void {
    this.#outbox.close();
  }
}
