import { type GraphType, InvalidArgumentError } from '@livegraph/core';
import type { BasicListenableGraph } from '@livegraph/listenable/internal';
import { bind } from './bind';
import type { BridgeOptions, ElementData, Patch } from './port';

/** The part of a graphology `Graph` that the bridge uses. Spelled out, so that these types need no other package. */
export interface GraphologyTarget {
  readonly type: 'directed' | 'undirected' | 'mixed';
  readonly multi: boolean;
  readonly allowSelfLoops: boolean;
  hasNode(key: string): boolean;
  hasEdge(key: string): boolean;
  edges(): string[];
  isDirected(key: string): boolean;
  source(key: string): string;
  target(key: string): string;
  getNodeAttributes(key: string): object;
  addNode(key: string, attributes?: object): unknown;
  mergeNodeAttributes(key: string, attributes: object): unknown;
  addDirectedEdgeWithKey(key: string, source: string, target: string, attributes?: object): unknown;
  addUndirectedEdgeWithKey(key: string, source: string, target: string, attributes?: object): unknown;
  mergeEdgeAttributes(key: string, attributes: object): unknown;
  dropNode(key: string): void;
  dropEdge(key: string): void;
}

function checkCapacity(type: GraphType, target: GraphologyTarget): void {
  const direction = type.directed ? 'directed' : 'undirected';
  const shortfalls: [isShort: boolean, what: string, option: string][] = [
    [target.type !== direction && target.type !== 'mixed', `${direction} edges`, `type: '${direction}'`],
    [type.allowsMultipleEdges && !target.multi, 'parallel edges', 'multi: true'],
    [type.allowsSelfLoops && !target.allowSelfLoops, 'self-loops', 'allowSelfLoops: true'],
  ];
  for (const [isShort, what, option] of shortfalls) {
    if (isShort)
      throw new InvalidArgumentError(
        `bindGraphology: the target cannot hold ${what}. Create it with ${option}.`,
      );
  }
}

function putNode(target: GraphologyTarget, id: string, data: ElementData): void {
  if (!target.hasNode(id)) {
    target.addNode(id, data);
    return;
  }
  // Layouts and sigma.js keep a node's position in x and y, so an adopted node keeps those.
  const current = target.getNodeAttributes(id) as ElementData;
  const isNews = ([name, value]: [string, unknown]): boolean =>
    current[name] !== value && !((name === 'x' || name === 'y') && name in current);
  const news = Object.entries(data).filter(isNews);
  if (news.length > 0) target.mergeNodeAttributes(id, Object.fromEntries(news));
}

/**
 * Mirrors a listenable graph or view in a graphology graph, which sigma.js can draw. A target whose type cannot
 * hold the graph's is refused. Returns the function that stops it. Stopping leaves the elements, and binding
 * again adopts them.
 */
export function bindGraphology<V, E, VA = never, EA = never>(
  graph: BasicListenableGraph<V, E, VA, EA>,
  target: GraphologyTarget,
  options: BridgeOptions<V, E> = {},
): () => void {
  const { directed } = graph.getType();
  checkCapacity(graph.getType(), target);
  const apply = ({ dropEdges, dropNodes, putNodes, putEdges }: Patch): void => {
    for (const id of dropEdges) if (target.hasEdge(id)) target.dropEdge(id);
    for (const id of dropNodes) if (target.hasNode(id)) target.dropNode(id);
    for (const { id, data } of putNodes) putNode(target, id, data);
    for (const edge of putEdges) {
      if (target.hasEdge(edge.id)) target.mergeEdgeAttributes(edge.id, edge.data);
      else
        target[directed ? 'addDirectedEdgeWithKey' : 'addUndirectedEdgeWithKey'](
          edge.id,
          edge.source,
          edge.target,
          edge.data,
        );
    }
  };
  return bind(
    graph,
    {
      method: 'bindGraphology',
      target,
      has: (id) => target.hasNode(id) || target.hasEdge(id),
      links: () =>
        target
          .edges()
          .filter((id) => target.isDirected(id) === directed)
          .map((id) => ({ id, source: target.source(id), target: target.target(id) })),
      // graphology keeps neighbours in plain objects, where such a name finds an edge that is not there.
      objectionTo: (id) =>
        id in Object.prototype ? 'is a property of every object, which graphology cannot hold' : undefined,
      apply,
    },
    options,
  );
}
