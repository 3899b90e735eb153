import { textOf } from './describe';
import { Unproxied } from './unproxied';

/**
 * Lets an edge object remember its slot in the first graph that holds it, which saves that graph a `Map`
 * entry. The slot is only a hint: a graph believes it if it finds this very object there.
 */
export class SlottedEdge extends Unproxied {
  #slot = 0;

  /** The remembered slot: 0 if no graph has claimed the edge, and `undefined` for a value of another class. @internal */
  static slotOf(edge: unknown): number | undefined {
    return typeof edge === 'object' && edge !== null && #slot in edge ? edge.#slot : undefined;
  }

  /** Claims the edge or changes its slot; 0 gives up the claim. @internal */
  static move(edge: unknown, slot: number): void {
    (edge as SlottedEdge).#slot = slot;
  }
}

/** The edge that a graph without an `edgeSupplier` makes. It compares by identity. */
export class DefaultEdge<V> extends SlottedEdge {
  /** Where the edge starts in the graph that made it. */
  declare readonly source: V;
  /** Where the edge ends in the graph that made it. */
  declare readonly target: V;

  constructor(source: V, target: V) {
    super();
    this.source = source;
    this.target = target;
  }

  /** The ends, as in `(a : b)`. */
  override toString(): string {
    return `(${textOf(this.source)} : ${textOf(this.target)})`;
  }
}
