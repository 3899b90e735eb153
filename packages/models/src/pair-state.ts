import { SlottedEdge } from '@livegraph/core/internal';

/** Stands for a store, without keeping it alive. */
export interface Owner {
  /** The same for a store and its copies, whose values are therefore of one type. */
  readonly family: symbol;
}

/**
 * What a pair carries, out of sight, once a model stores it as an edge. The value stays on a removed pair, which
 * is how a rollback or undo brings it back.
 */
export class PairState extends SlottedEdge {
  #owner: Owner | undefined;
  #value: unknown;

  /** The store that has held the pair, if any. @internal */
  static ownerOf(pair: PairState): Owner | undefined {
    return pair.#owner;
  }

  /** The edge value; `undefined` in a model without values. @internal */
  static edgeValueOf(pair: PairState): unknown {
    return pair.#value;
  }

  /** Ties the pair to one store, with this value. @internal */
  static assign(pair: PairState, owner: Owner, value: unknown): void {
    pair.#owner = owner;
    pair.#value = value;
  }
}
