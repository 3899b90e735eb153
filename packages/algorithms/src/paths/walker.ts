import type { ReadonlyGraph } from '@livegraph/core';
import {
  EdgeField,
  type GraphStore,
  isPassThrough,
  Link,
  List,
  negativeWeight,
  storeUnder,
  VertexField,
} from '@livegraph/core/internal';
import { oppositeVertex } from '../opposite-vertex';

/** Takes one step of a walk: the vertex that it leads to, the edge, and its weight. */
export type Step = (vertex: number, edge: number, weight: number) => void;

/** A graph in positive integers, for a search that may need only a corner of it. */
export interface Walker<V, E> {
  /** The number of a stored vertex. */
  numberOf(vertex: V): number;
  vertexAt(number: number): V;
  edgeAt(number: number): E;
  /** Takes each edge that leads on from the vertex or, unless `isForward`, to it. */
  walk(vertex: number, isForward: boolean, step: Step): void;
}

function storeWalker<V, E>({ vertexTable, edgeTable, directed }: GraphStore<V, E>): Walker<V, E> {
  const walkList = (vertex: number, list: number, links: number, end: number, step: Step): void => {
    for (
      let edge = vertexTable.field(vertex, list + List.Head);
      edge;
      edge = edgeTable.field(edge, links + Link.Next)
    ) {
      step(edgeTable.field(edge, end), edge, edgeTable.weightAt(edge));
    }
  };
  return {
    numberOf: (vertex) => vertexTable.slotOf(vertex),
    vertexAt: (number) => vertexTable.objects[number] as V,
    edgeAt: (number) => edgeTable.objects[number] as E,
    walk(vertex, isForward, step) {
      if (isForward || !directed)
        walkList(vertex, VertexField.OutList, EdgeField.OutLinks, EdgeField.Target, step);
      if (!isForward || !directed)
        walkList(vertex, VertexField.InList, EdgeField.InLinks, EdgeField.Source, step);
    },
  };
}

/** It numbers vertices and edges as it meets them. */
function graphWalker<V, E>(graph: ReadonlyGraph<V, E>): Walker<V, E> {
  const numbers = new Map<V, number>();
  const [vertices, edges]: [V[], E[]] = [Array(1), Array(1)];
  const numberOf = (vertex: V): number => {
    if (!numbers.has(vertex)) numbers.set(vertex, vertices.push(vertex) - 1);
    return numbers.get(vertex) as number;
  };
  return {
    numberOf,
    vertexAt: (number) => vertices[number],
    edgeAt: (number) => edges[number],
    walk(number, isForward, step) {
      const vertex = vertices[number];
      for (const edge of isForward ? graph.outgoingEdgesOf(vertex) : graph.incomingEdgesOf(vertex)) {
        step(numberOf(oppositeVertex(graph, edge, vertex)), edges.push(edge) - 1, graph.getEdgeWeight(edge));
      }
    },
  };
}

/** A search stops early, so it could miss the negative weight that makes its answer wrong. */
function checkWeights<V, E>(method: string, graph: ReadonlyGraph<V, E>): void {
  if (!graph.getType().weighted) return;
  // Only a wrapper that gives weights of its own can show one that the store under it never had.
  if (storeUnder(graph)?.edgeTable.hasHadNegativeWeight === false && isPassThrough(graph, 'getEdgeWeight'))
    return;
  for (const edge of graph.edgeSet()) {
    const weight = graph.getEdgeWeight(edge);
    if (weight < 0) throw negativeWeight(method, edge, weight);
  }
}

/** A walker over a graph with no negative weight: straight over its storage, if no wrapper changes what is walked. */
export function walkerOf<V, E>(method: string, graph: ReadonlyGraph<V, E>): Walker<V, E> {
  checkWeights(method, graph);
  const isStored = isPassThrough(
    graph,
    'outgoingEdgesOf',
    'incomingEdgesOf',
    'getEdgeSource',
    'getEdgeTarget',
    'getEdgeWeight',
  );
  return isStored ? storeWalker(storeUnder(graph) as GraphStore<V, E>) : graphWalker(graph);
}
