import { MinHeap } from '@livegraph/core/internal';

/** The best ways found so far from one end of a search. It grows with what is reached, not with the graph. */
export class Frontier {
  readonly heap = new MinHeap();
  /** By entry, which is a vertex in the order of being reached. Entry 0 is the start. */
  readonly vertices: number[] = [];
  readonly distances: number[] = [];
  readonly #edges: number[] = [];
  readonly #parents: number[] = [];
  /** By entry: its key in the heap while it waits there, and `NaN` once it has been taken. */
  readonly #keys: number[] = [];
  readonly #entries = new Map<number, number>();

  /** The vertex's entry, if it has been reached. */
  entryOf(vertex: number): number | undefined {
    return this.#entries.get(vertex);
  }

  /** Takes a way to the vertex if it is shorter than the one known. Returns its entry if so, and otherwise -1. */
  offer(vertex: number, distance: number, edge: number, parent: number): number {
    let entry = this.#entries.get(vertex);
    if (distance >= (entry === undefined ? Infinity : this.distances[entry])) return -1;
    if (entry === undefined) {
      entry = this.vertices.push(vertex) - 1;
      this.#entries.set(vertex, entry);
    }
    this.distances[entry] = distance;
    this.#edges[entry] = edge;
    this.#parents[entry] = parent;
    return entry;
  }

  /** Makes the entry wait, in place of any earlier turn that it had. */
  enqueue(entry: number, key: number): void {
    this.#keys[entry] = key;
    this.heap.push(entry, key);
  }

  /** Takes the next turn. Returns its entry, or -1 if that has had a better one. */
  take(): number {
    const key = this.heap.topKey;
    const entry = this.heap.pop();
    if (this.#keys[entry] !== key) return -1;
    this.#keys[entry] = Number.NaN;
    return entry;
  }

  /** The vertices and edges from the entry back to the start. */
  wayBack(entry: number): [vertices: number[], edges: number[]] {
    const [vertices, edges]: number[][] = [[this.vertices[entry]], []];
    for (let at = entry; at !== 0; at = this.#parents[at]) {
      edges.push(this.#edges[at]);
      vertices.push(this.vertices[this.#parents[at]]);
    }
    return [vertices, edges];
  }
}
