import { SlottedEdge } from '@livegraph/core/internal';

/**
 * What a pair carries, out of sight, once a model stores it as an edge. The value stays on a removed pair, which
 * is how a rollback or undo brings it back.
 */
export class PairState extends SlottedEdge {
  #owner: symbol | undefined;
  #value: unknown;

  /** The store that has held the pair, if any. @internal */
  static ownerOf(pair: PairState): symbol | undefined {
    return pair.#owner;
  }

  /** The edge value; `undefined` in a model without values. @internal */
  static edgeValueOf(pair: PairState): unknown {
    return pair.#value;
  }

  /** Ties the pair to one store, with this value. @internal */
  static assign(pair: PairState, owner: symbol, value: unknown): void {
    pair.#owner = owner;
    pair.#value = value;
  }
}
