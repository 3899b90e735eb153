import type { Defaults } from '../importing/defaults';
import type { Draft, Fields } from '../importing/draft';
import { type Endpoint, endpointsOf, type Operand, sizeOf } from './subgraph';

/** Makes the edges of statements. Two are one edge if they join the same ends in a strict graph, or with one `key`. */
export class DotEdges<V, E> {
  readonly #draft: Draft<V, E>;
  readonly #isDirected: boolean;
  readonly #isStrict: boolean;
  readonly #indexes = new Map<number | string, number>();
  /** Repeats count toward the limit, since they take as long. */
  #repeats = 0;

  constructor(draft: Draft<V, E>, isDirected: boolean, isStrict: boolean) {
    this.#draft = draft;
    this.#isDirected = isDirected;
    this.#isStrict = isStrict;
  }

  /** Joins each operand's vertices to the next one's. */
  addChain(operands: Operand[], own: Fields | undefined, defaults: Defaults, place: number): void {
    const countAt = (link: number): number => sizeOf(operands[link - 1]) * sizeOf(operands[link]);
    let count = this.#repeats;
    for (let link = 1; link < operands.length; link++) count += countAt(link);
    this.#draft.checkRoom(count, place);
    const shared = defaults.extended(own);
    for (let link = 1; link < operands.length; link++) {
      if (countAt(link) === 0) continue;
      const heads = endpointsOf(operands[link]);
      for (const tail of endpointsOf(operands[link - 1])) {
        for (const head of heads) {
          if (this.#merges(tail, head, own)) continue;
          const hasPort = (tail.port ?? head.port) !== undefined;
          const fields = shared.under(hasPort ? withPorts(own, tail, head) : undefined);
          this.#draft.addEdge(tail.vertex, head.vertex, 1, undefined, place, fields);
        }
      }
    }
  }

  /** Whether the edge is there already. It then takes these attributes, but not today's defaults. */
  #merges(tail: Endpoint, head: Endpoint, own: Fields | undefined): boolean {
    if (!this.#isStrict && own?.key === undefined) return false;
    const { edgeCount, sources } = this.#draft;
    const [low, high] = this.#isDirected || tail.vertex < head.vertex ? [tail, head] : [head, tail];
    const pair = low.vertex * 2 ** 26 + high.vertex;
    const identity = this.#isStrict ? pair : `${pair} ${own?.key}`;
    const index = this.#indexes.get(identity);
    if (index === undefined) {
      this.#indexes.set(identity, edgeCount);
      return false;
    }
    this.#repeats++;
    const given = sources[index] === tail.vertex ? withPorts(own, tail, head) : withPorts(own, head, tail);
    if (given) this.#draft.describeEdge(index, given);
    return true;
  }
}

function withPorts(
  own: Fields | undefined,
  { port: tailport }: Endpoint,
  { port: headport }: Endpoint,
): Fields | undefined {
  if (tailport === undefined && headport === undefined) return own;
  return { ...(tailport !== undefined && { tailport }), ...(headport !== undefined && { headport }), ...own };
}
