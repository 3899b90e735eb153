import { type GraphPath, type ReadonlyGraph, StaleViewError } from '@livegraph/core';
import {
  checkFunction,
  checkGraph,
  describe,
  invalid,
  noSuchVertex,
  Revision,
  storedVertex,
} from '@livegraph/core/internal';
import { Frontier } from './frontier';
import { type Step, type Walker, walkerOf } from './walker';

const METHOD = 'shortestPath';

/** Options of {@link shortestPath}. */
export interface ShortestPathOptions<V> {
  /** Estimates the distance from a vertex to the target. If it is never too high, the path is a shortest one. */
  readonly heuristic?: ((vertex: V, target: V) => number) | undefined;
}

/** The numbers of a path's vertices and edges. */
type Way = [vertices: number[], edges: number[]];

function startingAt(vertex: number): Frontier {
  const frontier = new Frontier();
  frontier.enqueue(frontier.offer(vertex, 0, 0, 0), 0);
  return frontier;
}

/** Dijkstra's algorithm from both ends, until no way through what is left can be shorter than the best found. */
function searchFromBothEnds<V, E>(walker: Walker<V, E>, source: number, target: number): Way | undefined {
  const [forward, backward] = [startingAt(source), startingAt(target)];
  let [best, meeting] = source === target ? [0, source] : [Infinity, 0];
  let [side, other, from] = [forward, backward, 0];
  const step: Step = (vertex, edge, weight) => {
    const distance = side.distances[from] + weight;
    const entry = side.offer(vertex, distance, edge, from);
    if (entry < 0) return;
    side.enqueue(entry, distance);
    const across = other.entryOf(vertex);
    if (across === undefined || distance + other.distances[across] >= best) return;
    best = distance + other.distances[across];
    meeting = vertex;
  };
  while (forward.heap.topKey + backward.heap.topKey < best) {
    side = forward.heap.size <= backward.heap.size ? forward : backward;
    other = side === forward ? backward : forward;
    from = side.take();
    if (from >= 0) walker.walk(side.vertices[from], side === forward, step);
  }
  if (!meeting) return undefined;
  const [before, after] = [forward, backward].map((each) => each.wayBack(each.entryOf(meeting) as number));
  return [before[0].reverse().concat(after[0].slice(1)), before[1].reverse().concat(after[1])];
}

/** A*. A vertex is taken again if a shorter way to it turns up, so the estimates need not be consistent. */
function searchToward<V, E>(
  walker: Walker<V, E>,
  source: number,
  target: number,
  estimate: (vertex: number) => number,
): Way | undefined {
  const frontier = startingAt(source);
  let from = 0;
  const step: Step = (vertex, edge, weight) => {
    const distance = frontier.distances[from] + weight;
    const entry = frontier.offer(vertex, distance, edge, from);
    if (entry >= 0) frontier.enqueue(entry, vertex === target ? distance : distance + estimate(vertex));
  };
  while (frontier.heap.size > 0) {
    from = frontier.take();
    if (from < 0) continue;
    if (frontier.vertices[from] === target)
      return frontier.wayBack(from).map((list) => list.reverse()) as Way;
    walker.walk(frontier.vertices[from], true, step);
  }
  return undefined;
}

/**
 * A shortest path along the edges' direction, or `undefined` if there is none. It searches from both ends, or by A*
 * with a heuristic. An edge of infinite weight is no way through. Throws `NoSuchVertexError` for an unknown end, and
 * `InvalidArgumentError` if the graph has a negative weight.
 */
export function shortestPath<V, E>(
  graph: ReadonlyGraph<V, E>,
  source: V,
  target: V,
  options: ShortestPathOptions<V> = {},
): GraphPath<V, E> | undefined {
  checkGraph(METHOD, graph);
  if (typeof options !== 'object' || options === null)
    throw invalid(METHOD, 'options', options, 'Pass { heuristic }');
  const { heuristic } = options;
  if (heuristic !== undefined) checkFunction(METHOD, 'heuristic', heuristic);
  const ends = [source, target].map((end) => {
    const stored = storedVertex(graph, end);
    if (stored === undefined) throw noSuchVertex(METHOD, end);
    return stored;
  });
  const [walker, revision] = [walkerOf(METHOD, graph), Revision.of(graph)];
  const [from, to] = ends.map(walker.numberOf);
  const estimate = (number: number): number => {
    const vertex = walker.vertexAt(number);
    const value = heuristic?.(vertex, ends[1]);
    if (revision.isOver)
      throw new StaleViewError(`${METHOD}: the heuristic changed the graph. It may only read it.`);
    if (typeof value === 'number' && !Number.isNaN(value)) return value;
    throw invalid(METHOD, `the heuristic for ${describe(vertex)}`, value, 'Return a number other than NaN');
  };
  const way = heuristic ? searchToward(walker, from, to, estimate) : searchFromBothEnds(walker, from, to);
  if (!way) return undefined;
  const edges = way[1].map(walker.edgeAt);
  const weight = edges.reduce((sum, edge) => sum + graph.getEdgeWeight(edge), 0);
  return { vertices: way[0].map(walker.vertexAt), edges, weight };
}
