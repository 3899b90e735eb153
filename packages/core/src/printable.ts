import { Unproxied } from './unproxied';

/**
 * Gives objects whose state is private something to show in `console.log` and failed assertions.
 * The symbol-keyed method lives here alone because bundlers cannot drop a class that declares one.
 */
export abstract class Printable extends Unproxied {
  /** A description of bounded length. */
  protected abstract summarize(): string;

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.summarize();
  }
}
