import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import { DefaultGraph, stronglyConnectedComponents } from 'livegraph';

/** A copy from which all that fails the filter has been removed. */
export function filteredCopy(graph, { vertex, edge }) {
  const copy = DefaultGraph.from(graph);
  const factsOf = (each) => ({
    source: copy.getEdgeSource(each),
    target: copy.getEdgeTarget(each),
    weight: copy.getEdgeWeight(each),
    attributes: copy.getEdgeAttributes(each),
  });
  if (vertex)
    copy.removeAllVertices(
      [...copy.vertexSet()].filter((each) => !vertex(each, copy.getVertexAttributes(each))),
    );
  if (edge) copy.removeAllEdges([...copy.edgeSet()].filter((each) => !edge(each, factsOf(each))));
  return copy;
}

const linksOf = (graph) =>
  [...graph.edgeSet()].map((edge) => [
    graph.getEdgeSource(edge),
    graph.getEdgeTarget(edge),
    graph.getEdgeWeight(edge),
  ]);

/** Bellman and Ford's algorithm. */
export function distancesFrom(graph, sources) {
  const distances = new Map(
    [...graph.vertexSet()].map((vertex) => [vertex, sources.includes(vertex) ? 0 : Infinity]),
  );
  const links = linksOf(graph).flatMap(([a, b, weight]) =>
    graph.getType().directed
      ? [[a, b, weight]]
      : [
          [a, b, weight],
          [b, a, weight],
        ],
  );
  for (let hasChanged = true; hasChanged; ) {
    hasChanged = false;
    for (const [a, b, weight] of links) {
      if (distances.get(a) + weight >= distances.get(b)) continue;
      distances.set(b, distances.get(a) + weight);
      hasChanged = true;
    }
  }
  return distances;
}

/** Checks that the path is one of the graph, from a source to the target, and has this weight. */
export function checkPath(graph, path, sources, target, distance) {
  strictEqual(path?.weight ?? Infinity, distance);
  strictEqual(path === undefined, distance === Infinity);
  if (!path) return;
  const { vertices, edges } = path;
  ok(sources.includes(vertices[0]) && vertices.at(-1) === target && vertices.length === edges.length + 1);
  ok(edges.every((edge, index) => graph.getAllEdges(vertices[index], vertices[index + 1]).has(edge)));
  strictEqual(
    edges.reduce((sum, edge) => sum + graph.getEdgeWeight(edge), 0),
    distance,
  );
}

export function checkDistances(graph, inspector, sources) {
  const expected = distancesFrom(graph, sources);
  for (const [vertex, distance] of expected) {
    strictEqual(inspector.distanceTo(vertex), distance);
    checkPath(graph, inspector.pathTo(vertex), sources, vertex, distance);
  }
  strictEqual(inspector.reachableCount, [...expected.values()].filter(Number.isFinite).length);
}

/** Keeps the finite distances from events alone. */
export function followDistances(graph, inspector) {
  const read = () =>
    new Map(
      [...graph.vertexSet()]
        .map((vertex) => [vertex, inspector.distanceTo(vertex)])
        .filter(([, distance]) => distance < Infinity),
    );
  const known = read();
  let isSound = true;
  inspector.on('distancesChanged', (changes) => {
    isSound &&= changes.length > 0;
    for (const { vertex, distance, previous } of changes) {
      isSound &&= previous === (known.get(vertex) ?? Infinity) && distance !== previous;
      distance < Infinity ? known.set(vertex, distance) : known.delete(vertex);
    }
  });
  return { check: () => deepStrictEqual([read(), isSound], [known, true]) };
}

export function checkStrong(graph, inspector) {
  const canonical = (sets) => sets.map((set) => [...set].sort().join()).sort();
  const sets = inspector.stronglyConnectedSets();
  deepStrictEqual(canonical(sets), canonical(stronglyConnectedComponents(graph)));
  strictEqual(inspector.componentCount, sets.length);
  const places = new Map(sets.flatMap((set, index) => [...set].map((vertex) => [vertex, index])));
  const links = linksOf(graph);
  for (const [a, b] of links) {
    ok(places.get(a) <= places.get(b));
    strictEqual(Math.sign(inspector.compare(a, b)), Math.sign(places.get(a) - places.get(b)));
  }
  strictEqual(
    inspector.isAcyclic(),
    links.every(([a, b]) => places.get(a) < places.get(b)),
  );
  if (inspector.isAcyclic()) deepStrictEqual(inspector.topologicalOrder(), [...places.keys()]);
  for (const target of [...places.keys()].filter((_, index) => index % Math.ceil(places.size / 4) === 0)) {
    const reached = new Set([target]);
    for (const vertex of reached) for (const next of graph.successorsOf(vertex)) reached.add(next);
    for (const source of places.keys())
      strictEqual(inspector.wouldCreateCycle(source, target), reached.has(source));
  }
}
