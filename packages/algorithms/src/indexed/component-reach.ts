/*
 * What each strong component reaches, computed from the sinks up.
 *
 * Layout: bit c of a bit set is in word c >> 5. Every component keeps its reach as a list, and also as a bit set
 * where that is no larger. So memory follows the size of the result, not the square of the graph's.
 * Invariant: `#scratch` is all zeros between components.
 */
import type { Condensation } from './condense';
import type { IndexedGraph } from './indexed-graph';

const WORD_BITS = 32;

/** Call `compute` for components 0, 1, 2 and so on. */
export class ComponentReach {
  readonly #graph: IndexedGraph<unknown>;
  readonly #condensation: Condensation;
  readonly #scratch: Int32Array;
  readonly #lists: number[][] = [];
  readonly #bitSets = new Map<number, Int32Array>();

  constructor(graph: IndexedGraph<unknown>, condensation: Condensation) {
    this.#graph = graph;
    this.#condensation = condensation;
    this.#scratch = new Int32Array((condensation.members.length >> 5) + 1);
  }

  /** The components that a walk of one or more edges reaches; this one too, if it has a cycle. */
  compute(component: number): number[] {
    const scratch = this.#scratch;
    const reached: number[] = [];
    for (const successor of this.#successorsOf(component)) {
      // One that is already reached brings nothing new. Nearest first makes that the usual case.
      if (!this.#add(successor, reached) || successor === component) continue;
      const bits = this.#bitSets.get(successor);
      if (bits) this.#addBits(bits, reached);
      else for (const further of this.#lists[successor]) this.#add(further, reached);
    }
    if (reached.length > WORD_BITS && reached.length * WORD_BITS > component) {
      this.#bitSets.set(component, scratch.slice(0, (component >> 5) + 1));
    }
    for (const each of reached) scratch[each >> 5] = 0;
    this.#lists.push(reached);
    return reached;
  }

  #successorsOf(component: number): number[] {
    const { offsets, targets } = this.#graph;
    const { componentOf, members } = this.#condensation;
    const successors: number[] = [];
    for (const node of members[component]) {
      for (let edge = offsets[node]; edge < offsets[node + 1]; edge++)
        successors.push(componentOf[targets[edge]]);
    }
    return successors.sort((a, b) => b - a);
  }

  #add(component: number, reached: number[]): boolean {
    const bit = 1 << (component % WORD_BITS);
    if (this.#scratch[component >> 5] & bit) return false;
    this.#scratch[component >> 5] |= bit;
    reached.push(component);
    return true;
  }

  #addBits(bits: Int32Array, reached: number[]): void {
    for (let word = 0; word < bits.length; word++) {
      let fresh = bits[word] & ~this.#scratch[word];
      this.#scratch[word] |= fresh;
      while (fresh !== 0) {
        const highest = WORD_BITS - 1 - Math.clz32(fresh);
        reached.push(word * WORD_BITS + highest);
        fresh ^= 1 << highest;
      }
    }
  }
}
