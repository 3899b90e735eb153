import type { VertexKey } from '../graph';
import { CanonicalSetView, type Cursor, cursorOver } from './set-view';

/** How a {@link DerivedSet} answers. Each function is called anew for each read. */
export interface Derivation<T> {
  size(): number;
  /** The instance in the set that `element` names. */
  stored(element: T): T | undefined;
  elements(): Iterable<T>;
  readonly key?: VertexKey<T>;
}

/** A live set computed from other sets, which it keeps out of its users' reach. */
export class DerivedSet<T> extends CanonicalSetView<T> {
  readonly #derivation: Derivation<T>;

  constructor(derivation: Derivation<T>) {
    super();
    this.#derivation = derivation;
  }

  get size(): number {
    return this.#derivation.size();
  }

  override elementKey(): VertexKey<T> | undefined {
    return this.#derivation.key;
  }

  stored(element: T): T | undefined {
    return this.#derivation.stored(element);
  }

  protected cursor(): Cursor<T> {
    return cursorOver(this.#derivation.elements());
  }
}
