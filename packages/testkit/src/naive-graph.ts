import { isDeepStrictEqual } from 'node:util';
import type { GraphType } from '@livegraph/core';
import type { GraphChange } from '@livegraph/listenable';

/** Attributes as a naive graph keeps them. */
export type NaiveAttributes = Readonly<Record<string, unknown>>;

/** The attributes after a patch. */
export function merge(attributes: NaiveAttributes = {}, patch: NaiveAttributes = {}): NaiveAttributes {
  return Object.fromEntries(
    Object.entries({ ...attributes, ...patch }).filter(([, value]) => value !== undefined),
  );
}

/** An edge of a {@link NaiveGraph}. */
export interface NaiveEdge<V> {
  edge: unknown;
  source: V;
  target: V;
  weight: number;
  attributes: NaiveAttributes;
}

/** The obvious, slow graph that tests compare against: two lists, searched from end to end. */
export class NaiveGraph<V> {
  vertices = new Set<V>();
  edges: NaiveEdge<V>[] = [];
  /** By vertex. It may be missing for one that has none. */
  attributes = new Map<V, NaiveAttributes>();

  constructor(readonly type: Pick<GraphType, 'directed'>) {}

  copy(): NaiveGraph<V> {
    const copy = new NaiveGraph<V>(this.type);
    copy.vertices = new Set(this.vertices);
    copy.edges = this.edges.map((edge) => ({ ...edge }));
    copy.attributes = new Map(this.attributes);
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
  replay(change: GraphChange<V, unknown, NaiveAttributes, NaiveAttributes>): void {
    const require = (isTrue: unknown): void => {
      if (!isTrue) throw new Error(`Impossible event ${JSON.stringify(change)}`);
    };
    const { attributes = {} } = change;
    const follow = (before: NaiveAttributes = {}): NaiveAttributes => {
      if (!('names' in change)) {
        require(isDeepStrictEqual(before, attributes));
        return before;
      }
      const all = Object.keys({ ...before, ...attributes });
      const differing = all.filter((name) => !Object.is(before[name], attributes[name]));
      require(isDeepStrictEqual(before, change.previous) && differing.length > 0);
      require(isDeepStrictEqual(differing.sort(), [...change.names].sort()));
      return attributes;
    };
    require('names' in change || 'attributes' in change === Object.keys(attributes).length > 0);
    if ('vertex' in change) {
      const { type, vertex } = change;
      require(this.vertices.has(vertex) === (type !== 'vertexAdded'));
      this.attributes.set(vertex, type === 'vertexAdded' ? attributes : follow(this.attributes.get(vertex)));
      if (type === 'vertexAdded') this.vertices.add(vertex);
      if (type === 'vertexRemoved')
        require(this.touching(vertex).length === 0 && this.vertices.delete(vertex));
      return;
    }
    const { edge, source, target, weight } = change;
    const [known] = this.edges.filter((each) => each.edge === edge);
    if (change.type === 'edgeAdded') {
      require(!known && this.vertices.has(source) && this.vertices.has(target));
      this.edges.push({ edge, source, target, weight, attributes });
      return;
    }
    require(known && Object.is(known.source, source) && Object.is(known.target, target));
    require(known.weight === (change.type === 'edgeWeightUpdated' ? change.previousWeight : weight));
    known.attributes = follow(known.attributes);
    if (change.type === 'edgeRemoved') this.removeEdges([known]);
    else known.weight = weight;
  }
}
