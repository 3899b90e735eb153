import { InvalidArgumentError, type ReadonlyGraph } from '@livegraph/core';
import { checkAcyclic } from './indexed/check-acyclic';
import { condense } from './indexed/condense';
import {
  type EdgesOf,
  type IndexedGraph,
  indexGraph,
  indexNodes,
  type NodeIdentity,
} from './indexed/indexed-graph';

const METHOD = 'topologicalSort';

/** Kahn's algorithm, which leaves unrelated roots in the order they came. */
function sort<T>(graph: IndexedGraph<T>): T[] {
  const { nodes, offsets, targets } = graph;
  const waitingFor = new Int32Array(nodes.length);
  for (const target of targets) waitingFor[target]++;
  const order = [...nodes.keys()].filter((node) => waitingFor[node] === 0);
  for (const node of order) {
    for (let edge = offsets[node]; edge < offsets[node + 1]; edge++) {
      if (--waitingFor[targets[edge]] === 0) order.push(targets[edge]);
    }
  }
  if (order.length < nodes.length) checkAcyclic(METHOD, graph, condense(graph));
  return order.map((node) => nodes[node]);
}

/** The vertices of a directed graph, each before all that its edges lead to. Throws `CycleError` on a cycle. */
export function topologicalSort<V, E>(graph: ReadonlyGraph<V, E>): V[];
/** The same for data that is no graph yet. Nodes that only `edges` mentions are included. */
export function topologicalSort<T>(nodes: Iterable<T>, edges: EdgesOf<T>, options?: NodeIdentity<T>): T[];
export function topologicalSort<T>(
  input: ReadonlyGraph<T, unknown> | Iterable<T>,
  edges?: EdgesOf<T>,
  options: NodeIdentity<T> = {},
): T[] {
  if (edges !== undefined) return sort(indexNodes(METHOD, input as Iterable<T>, edges, options));
  const graph = input as ReadonlyGraph<T, unknown>;
  const indexed = indexGraph(METHOD, graph);
  if (graph.getType().directed || indexed.targets.length === 0) return sort(indexed);
  throw new InvalidArgumentError(`${METHOD}: undirected edges put nothing first. Pass a directed graph.`);
}
