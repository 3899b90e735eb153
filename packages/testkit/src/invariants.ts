import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import type { ReadonlyGraph, SetView } from '@livegraph/core';
import type { NaiveEdge } from './naive-graph';
import { naiveCopy } from './observe';

/** Checks every way to read a set. `universe` holds the candidates for `has`. */
export function checkSet(set: SetView<unknown> | undefined, expected: unknown[], universe: unknown[]): void {
  ok(set);
  const visited: unknown[] = [];
  set.forEach((value) => {
    visited.push(value);
  });
  for (const elements of [[...set], [...set.keys()], [...set.values()], visited]) {
    const isSame =
      elements.length === expected.length && elements.every((each, i) => Object.is(each, expected[i]));
    if (!isSame) deepStrictEqual({ elements, isSame }, { elements: expected, isSame: true });
  }
  strictEqual(set.size, expected.length);
  for (const element of [...universe, null, undefined])
    strictEqual(set.has(element), expected.includes(element));
}

/** Checks that every query, order included, follows from the graph's lists of vertices and edges. */
export function checkInvariants<V, E>(graph: ReadonlyGraph<V, E>): void {
  const model = naiveCopy(graph);
  const type = graph.getType();
  const vertices = [...model.vertices];
  const objectsOf = (edges: NaiveEdge<V>[]): unknown[] => edges.map(({ edge }) => edge);
  const edges = objectsOf(model.edges);
  checkSet(graph.vertexSet(), vertices, vertices);
  checkSet(graph.edgeSet(), [...new Set(edges)], edges);
  for (const { edge, source, target, weight } of model.edges) {
    ok(graph.containsEdge(edge as E) && model.vertices.has(source) && model.vertices.has(target));
    ok(type.weighted || weight === 1);
    ok(type.allowsSelfLoops || !Object.is(source, target));
  }
  for (const vertex of vertices) {
    const otherEnds = (list: NaiveEdge<V>[]): V[] => [
      ...new Set(list.map(({ source, target }) => (Object.is(source, vertex) ? target : source))),
    ];
    const [touching, leaving, entering] = [
      model.touching(vertex),
      model.leaving(vertex),
      model.entering(vertex),
    ];
    const degree = touching.length + model.between(vertex, vertex).length;
    ok(graph.containsVertex(vertex));
    strictEqual(graph.degreeOf(vertex), degree);
    strictEqual(graph.outDegreeOf(vertex), type.directed ? leaving.length : degree);
    strictEqual(graph.inDegreeOf(vertex), type.directed ? entering.length : degree);
    checkSet(graph.edgesOf(vertex), objectsOf(touching), edges);
    checkSet(graph.outgoingEdgesOf(vertex), objectsOf(leaving), edges);
    checkSet(graph.incomingEdgesOf(vertex), objectsOf(entering), edges);
    checkSet(graph.neighborsOf(vertex), otherEnds(touching), vertices);
    checkSet(graph.successorsOf(vertex), otherEnds(leaving), vertices);
    checkSet(graph.predecessorsOf(vertex), otherEnds(entering), vertices);
    for (const other of vertices) {
      const between = objectsOf(model.between(vertex, other));
      ok(type.allowsMultipleEdges || between.length <= 1);
      checkSet(graph.getAllEdges(vertex, other), between, edges);
      strictEqual(graph.getEdge(vertex, other), between[0]);
      strictEqual(graph.containsEdge(vertex, other), between.length > 0);
    }
  }
}
