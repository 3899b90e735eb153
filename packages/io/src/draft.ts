import type { GraphOptions, ImportError } from '@livegraph/core';
import { describe, isAbsent } from '@livegraph/core/internal';
import type { ImportJob } from './import-job';

/** Makes the error for a place in the input: a CSV line, or the index of a JSON vertex or edge. */
export type Blame = (kind: 'vertex' | 'edge', place: number, message: string) => ImportError;

/** All that a file holds, collected before any graph is touched. Edges are parallel arrays. */
export class Draft<V, E> {
  /** What the file says of its type. */
  type: Pick<GraphOptions<V, E>, 'directed' | 'weighted' | 'allowsSelfLoops' | 'allowsMultipleEdges'> = {};
  readonly vertices: V[] = [];
  readonly sources: number[] = [];
  readonly targets: number[] = [];
  readonly weights: number[] = [];
  readonly edges: (E | undefined)[] = [];
  readonly places: number[] = [];
  readonly blame: Blame;
  readonly #job: ImportJob;
  readonly #indexes = new Map<unknown, number>();
  readonly #toVertex: ((id: never) => V) | undefined;

  constructor(job: ImportJob, blame: Blame, toVertex: ((id: never) => V) | undefined) {
    this.#job = job;
    this.blame = blame;
    this.#toVertex = toVertex;
  }

  indexOf(id: unknown): number | undefined {
    return this.#indexes.get(id);
  }

  /** The index of the vertex with this id, which is added if it is new. */
  addVertex(id: unknown, place: number): number {
    const known = this.#indexes.get(id);
    if (known !== undefined) return known;
    if (this.vertices.length >= this.#job.limits.maxVertices) {
      throw this.blame('vertex', place, this.#job.pastLimit('maxVertices', 'vertices'));
    }
    const vertex = this.#toVertex ? this.#toVertex(id as never) : (id as V);
    if (isAbsent(vertex)) {
      throw this.blame(
        'vertex',
        place,
        `The vertex option gave ${vertex} for ${describe(id)}. Return a vertex.`,
      );
    }
    this.#indexes.set(id, this.vertices.length);
    return this.vertices.push(vertex) - 1;
  }

  addEdge(source: number, target: number, weight: number, edge: E | undefined, place: number): void {
    if (this.sources.length >= this.#job.limits.maxEdges) {
      throw this.blame('edge', place, this.#job.pastLimit('maxEdges', 'edges'));
    }
    this.sources.push(source);
    this.targets.push(target);
    this.weights.push(weight);
    this.edges.push(edge);
    this.places.push(place);
  }
}
