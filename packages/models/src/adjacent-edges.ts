import { type ReadonlyGraph, type SetView, StaleViewError } from '@livegraph/core';
import { cursorOver, describe, SourcedSet, sameKey } from '@livegraph/core/internal';
import { PairView } from './store/pair-view';

/** What tells an edge from others. Any equal pair names an edge, and a view of a network makes its pairs anew. */
function identityOf<N, E>(graph: ReadonlyGraph<N, E>, edge: E): unknown {
  return graph instanceof PairView ? graph.edgeNamedBy(edge) : edge;
}

/**
 * The edges at each node in turn, without repeats. A node's finished loop cannot reach what is added later, so
 * the nodes are gone through again until a round sees no change.
 */
function* edgesAt<N, E>(graph: ReadonlyGraph<N, E>, nodes: N[], except: E): Iterable<E> {
  /** The pass that gave each edge. Within one pass, a repeat is an edge that was removed and added again. */
  const passes = new Map<unknown, number>();
  let pass = 0;
  let version: number;
  do {
    version = graph.version;
    for (const node of nodes) {
      pass++;
      if (!graph.containsVertex(node)) continue;
      for (const edge of graph.edgesOf(node)) {
        const identity = identityOf(graph, edge);
        if ((passes.get(identity) ?? pass) !== pass || sameKey(identity, identityOf(graph, except))) continue;
        passes.set(identity, pass);
        yield edge;
      }
    }
  } while (graph.version !== version);
}

/** The live set of the other edges at the edge's source, then those at its target. */
export function adjacentEdgesOf<N, E>(graph: ReadonlyGraph<N, E>, edge: E): SetView<E> {
  const [u, v] = [graph.getEdgeSource(edge), graph.getEdgeTarget(edge)];
  const isLoop = sameKey(u, v);
  const nodes = isLoop ? [u] : [u, v];
  const ends = nodes.map((node) => graph.edgesOf(node));
  const checkFresh = (): void => {
    if (ends.every((edges) => edges.has(edge))) return;
    throw new StaleViewError(
      `This set belongs to the removed edge ${describe(edge)}. Copy it before the removal.`,
    );
  };
  const countFrom = (source: N, target: N): number => graph.getAllEdges(source, target)?.size ?? 0;
  return new SourcedSet({
    size() {
      checkFresh();
      if (isLoop) return ends[0].size - 1;
      const atBothEnds = countFrom(u, v) + (graph.getType().directed ? countFrom(v, u) : 0);
      return ends[0].size + ends[1].size - atBothEnds - 1;
    },
    has(other) {
      checkFresh();
      return (
        ends.some((edges) => edges.has(other)) && !sameKey(identityOf(graph, other), identityOf(graph, edge))
      );
    },
    newCursor() {
      checkFresh();
      return cursorOver(edgesAt(graph, nodes, edge));
    },
  });
}
