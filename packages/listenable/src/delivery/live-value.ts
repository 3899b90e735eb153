import { Observable } from 'rxjs';
import type { Dispatcher } from './dispatcher';
import { Topic } from './topic';

/** A value derived from a graph, as a stream: the current one, then each different one, in delivery order. */
export class LiveValue<T> {
  readonly stream: Observable<T>;
  readonly #topic: Topic<{ type: 'value'; value: T }>;

  constructor(dispatcher: Dispatcher, read: () => T) {
    this.#topic = new Topic(dispatcher);
    this.stream = new Observable<T>((subscriber) => {
      let latest = read();
      const stop = this.#topic.subscribe(
        ['value'],
        ({ value }: { type: 'value'; value: T }) => {
          if (value === latest) return;
          latest = value;
          subscriber.next(value);
        },
        () => subscriber.complete(),
      );
      subscriber.next(latest);
      return stop;
    });
  }

  get hasSubscribers(): boolean {
    return this.#topic.hasSubscribers;
  }

  /** Queues the value as it stands at the end of a change set. */
  publish(value: T): void {
    if (!this.#topic.hasSubscribers) return;
    this.#topic.append({ type: 'value', value });
    this.#topic.seal();
  }

  close(): void {
    this.#topic.close();
  }
}
