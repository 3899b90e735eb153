import { UnsupportedOperationError } from '@livegraph/core';
import { checkFunction } from '@livegraph/core/internal';

type OrderType = 'insertion' | 'stable' | 'unordered' | 'sorted';

function compareNaturally(a: unknown, b: unknown): number {
  return (a as number) < (b as number) ? -1 : Number((a as number) > (b as number));
}

const sharedOrders = /* @__PURE__ */ new Map<OrderType, unknown>();

/** The order in which a model's nodes or edges are iterated. */
export class ElementOrder<T> {
  private constructor(
    private readonly kind: OrderType,
    private readonly compare?: (a: T, b: T) => number,
  ) {}

  /** The order of addition. */
  static insertion<T>(): ElementOrder<T> {
    return ElementOrder.#shared('insertion');
  }

  /** An order that stays the same between runs. It is the order of addition. */
  static stable<T>(): ElementOrder<T> {
    return ElementOrder.#shared('stable');
  }

  /** No promised order. */
  static unordered<T>(): ElementOrder<T> {
    return ElementOrder.#shared('unordered');
  }

  /** Ascending by `<`, for numbers, strings, bigints and dates. */
  static natural<T>(): ElementOrder<T> {
    return ElementOrder.#shared('sorted', compareNaturally);
  }

  /** Ascending by `compare`. It only orders: elements that tie stay distinct, in the order of addition. */
  static sorted<T>(compare: (a: T, b: T) => number): ElementOrder<T> {
    checkFunction('ElementOrder.sorted', 'compare', compare);
    return new ElementOrder('sorted', compare);
  }

  static #shared<T>(kind: OrderType, compare?: (a: T, b: T) => number): ElementOrder<T> {
    if (!sharedOrders.has(kind)) sharedOrders.set(kind, Object.freeze(new ElementOrder(kind, compare)));
    return sharedOrders.get(kind) as ElementOrder<T>;
  }

  /** The kind of order; `'sorted'` for the natural one too. */
  type(): 'insertion' | 'stable' | 'unordered' | 'sorted' {
    return this.kind;
  }

  /** The comparison of a sorted order. Throws `UnsupportedOperationError` for the others. */
  comparator(): (a: T, b: T) => number {
    if (this.compare) return this.compare;
    throw new UnsupportedOperationError(
      `comparator: the order is ${this.kind}. Check that type() is 'sorted'.`,
    );
  }

  /** Whether `other` has the same type and comparison. */
  equals(other: unknown): boolean {
    return other instanceof ElementOrder && other.kind === this.kind && other.compare === this.compare;
  }

  /** The class and the type. */
  toString(): string {
    return `ElementOrder(${this.kind})`;
  }
}
