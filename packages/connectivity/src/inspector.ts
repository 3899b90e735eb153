import { Printable } from '@livegraph/core/internal';
import { allowUsing, setWatchable, type Watchable } from '@livegraph/listenable/internal';

/** The base of the inspectors. The graph holds on to one from its first query until it is disposed of. */
export abstract class Inspector extends Printable {
  readonly #dispose: () => void;

  /** The index is typed loosely to keep it out of the published types. */
  protected constructor(index: { dispose(): void }) {
    super();
    allowUsing(this);
    this.#dispose = () => index.dispose();
    setWatchable(this, index as unknown as Watchable);
  }

  /** Detaches from the graph, ends all listening and completes the streams. Later queries still answer, by rebuilding. */
  dispose(): void {
    this.#dispose();
  }

  /** The same as `dispose`, for `using`. */
  [Symbol.dispose](): void {
    this.dispose();
  }

  /** The class and what it has counted. It computes nothing. */
  override toString(): string {
    return this.summarize();
  }
}
