import type { GraphType } from '@livegraph/core';
import type { GraphChange } from '@livegraph/listenable';

/** An edge of a {@link NaiveGraph}. */
export interface NaiveEdge<V> {
  edge: unknown;
  source: V;
  target: V;
  weight: number;
}

/** The obvious, slow graph that tests compare against: two lists, searched from end to end. */
export class NaiveGraph<V> {
  vertices = new Set<V>();
  edges: NaiveEdge<V>[] = [];

  constructor(readonly type: Pick<GraphType, 'directed'>) {}

  copy(): NaiveGraph<V> {
    const copy = new NaiveGraph<V>(this.type);
    copy.vertices = new Set(this.vertices);
    copy.edges = this.edges.map((edge) => ({ ...edge }));
    return copy;
  }

  between(from: V, to: V): NaiveEdge<V>[] {
    return this.edges.filter(
      ({ source, target }) =>
        (Object.is(source, from) && Object.is(target, to)) ||
        (!this.type.directed && Object.is(source, to) && Object.is(target, from)),
    );
  }

  touching(vertex: V): NaiveEdge<V>[] {
    return this.edges.filter(({ source, target }) => Object.is(source, vertex) || Object.is(target, vertex));
  }

  leaving(vertex: V): NaiveEdge<V>[] {
    return this.touching(vertex).filter(({ source }) => !this.type.directed || Object.is(source, vertex));
  }

  entering(vertex: V): NaiveEdge<V>[] {
    return this.touching(vertex).filter(({ target }) => !this.type.directed || Object.is(target, vertex));
  }

  removeEdges(edges: NaiveEdge<V>[]): void {
    this.edges = this.edges.filter((edge) => !edges.includes(edge));
  }

  /** Replays an event, and throws if it does not describe a real change to this state. */
  replay(change: GraphChange<V, unknown>): void {
    const require = (isTrue: unknown): void => {
      if (!isTrue) throw new Error(`Impossible event ${JSON.stringify(change)}`);
    };
    if ('vertex' in change) {
      if (change.type === 'vertexRemoved') {
        require(this.touching(change.vertex).length === 0 && this.vertices.delete(change.vertex));
      } else {
        require(!this.vertices.has(change.vertex) && this.vertices.add(change.vertex));
      }
      return;
    }
    const { edge, source, target, weight } = change;
    const [known] = this.edges.filter((each) => each.edge === edge);
    if (change.type === 'edgeAdded') {
      require(!known && this.vertices.has(source) && this.vertices.has(target));
      this.edges.push({ edge, source, target, weight });
      return;
    }
    require(known && Object.is(known.source, source) && Object.is(known.target, target));
    require(known.weight === (change.type === 'edgeWeightUpdated' ? change.previousWeight : weight));
    if (change.type === 'edgeRemoved') this.removeEdges([known]);
    else known.weight = weight;
  }
}
