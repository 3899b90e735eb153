import { attributeOf } from '@livegraph/core/internal';
import {
  define,
  type EdgePut,
  type ElementData,
  joins,
  type Link,
  type Patch,
  type Port,
  type Position,
  type Put,
} from '../port';
import type { GraphologyTarget } from './target';

/** A copy for graphology to keep and write to. */
function copyOf(data: ElementData): object {
  return Object.fromEntries(Object.entries(data).filter(([, value]) => value !== undefined));
}

/** A graphology graph, as bridges use it. */
export class GraphologyPort implements Port {
  readonly method = 'bindGraphology';
  /** Where layouts and sigma.js keep it. */
  readonly positionNames = ['x', 'y'] as const;
  readonly #graph: GraphologyTarget;

  constructor(graph: GraphologyTarget) {
    this.#graph = graph;
  }

  hasNode(id: string): boolean {
    return this.#graph.hasNode(id);
  }

  hasEdge(id: string): boolean {
    return this.#graph.hasEdge(id);
  }

  countEdges(): number | undefined {
    return this.#graph.multi ? this.#graph.size : undefined;
  }

  linkOf(id: string, directed: boolean): Link | undefined {
    const graph = this.#graph;
    if (!graph.hasEdge(id) || graph.isDirected(id) !== directed) return undefined;
    return { id, source: graph.source(id), target: graph.target(id) };
  }

  linksBetween(source: string, target: string, directed: boolean): Link[] {
    return this.#graph
      .edges(source, target)
      .flatMap((id) => this.linkOf(id, directed) ?? [])
      .filter((link) => joins(link, source, target));
  }

  positionOf(id: string): Position {
    const { x, y }: Position = this.#graph.getNodeAttributes(id);
    return copyOf({ x, y });
  }

  objectionTo(id: string): string | undefined {
    // graphology keeps neighbours in plain objects, where such a name finds an edge that is not there.
    return id in Object.prototype ? 'is a property of every object, which graphology cannot hold' : undefined;
  }

  apply({ dropEdges, dropNodes, putNodes, putEdges }: Patch): void {
    const graph = this.#graph;
    for (const id of dropEdges) if (graph.hasEdge(id)) graph.dropEdge(id);
    for (const id of dropNodes) if (graph.hasNode(id)) graph.dropNode(id);
    for (const put of putNodes) {
      if (graph.hasNode(put.id)) this.#update('Node', put);
      else graph.addNode(put.id, copyOf({ ...put.data, ...put.position }));
    }
    for (const put of putEdges) {
      if (graph.hasEdge(put.id)) this.#update('Edge', put);
      else if (this.#hasRoomFor(put)) {
        const add = put.directed ? 'addDirectedEdgeWithKey' : 'addUndirectedEdgeWithKey';
        graph[add](put.id, put.source, put.target, copyOf(put.data));
      }
    }
  }

  /** Two bridges can each have an edge due between the same nodes, and a simple graph shows one for both. */
  #hasRoomFor({ source, target, directed }: EdgePut): boolean {
    if (this.#graph.multi) return true;
    return !this.linksBetween(source, target, directed).some((link) => !directed || link.source === source);
  }

  #update(kind: 'Node' | 'Edge', { id, data, names }: Put): void {
    const graph = this.#graph;
    const current = graph[`get${kind}Attributes`]?.(id) as ElementData | undefined;
    const remove = graph[`remove${kind}Attribute`];
    const news: [name: string, value: unknown][] = [];
    for (const name of names) {
      const value = attributeOf(data, name);
      if (current && Object.is(attributeOf(current, name), value)) continue;
      if (value === undefined && remove) remove.call(graph, id, name);
      else news.push([name, value]);
      // graphology merges by assigning, which sets the prototype unless the name is there already.
      if (name === '__proto__' && current && value !== undefined) define(current, name, value);
    }
    if (news.length > 0) graph[`merge${kind}Attributes`](id, Object.fromEntries(news));
  }
}
