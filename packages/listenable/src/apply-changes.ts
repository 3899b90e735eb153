import { type Graph, InvalidArgumentError, NoSuchEdgeError } from '@livegraph/core';
import { checkGraph, describe, noSuchVertex, readOnly } from '@livegraph/core/internal';
import { type EdgeChange, type EdgeWeightChange, type GraphChange, readChanges } from './changes';
import { DefaultListenableGraph } from './default-listenable-graph';
import { isListenable } from './emitting-graph';

const METHOD = 'applyChanges';

function mismatch(change: { type: string }, reason: string): InvalidArgumentError {
  return new InvalidArgumentError(
    `${METHOD}: ${change.type} does not fit, since ${reason}. Apply changes in order, to the state they were made on.`,
  );
}

function endsOf(change: { source: unknown; target: unknown }): string {
  return `${describe(change.source)} → ${describe(change.target)}`;
}

/** The edge that the change is about: the one it carries or, after cloning, the only one with its ends. */
function findEdge<V, E>(graph: Graph<V, E>, change: EdgeChange<V, E> | EdgeWeightChange<V, E>): E {
  const between = graph.getAllEdges(change.source, change.target);
  if (graph.containsEdge(change.edge)) {
    if (between?.has(change.edge)) return change.edge;
    throw mismatch(change, `the edge ${describe(change.edge)} does not join ${endsOf(change)}`);
  }
  const [only] = between ?? [];
  if (only === undefined)
    throw new NoSuchEdgeError(mismatch(change, `there is no edge ${endsOf(change)}`).message);
  if (between?.size === 1) return only;
  throw new InvalidArgumentError(
    `${METHOD}: the edge ${endsOf(change)} is unknown, and several have those ends. Use strings or numbers as edges, which survive cloning.`,
  );
}

function applyChange<V, E>(graph: Graph<V, E>, change: GraphChange<V, E>): void {
  switch (change.type) {
    case 'vertexAdded':
      if (!graph.addVertex(change.vertex))
        throw mismatch(change, `${describe(change.vertex)} is already there`);
      return;
    case 'vertexRemoved':
      if (!graph.containsVertex(change.vertex)) throw noSuchVertex(METHOD, change.vertex);
      if (graph.degreeOf(change.vertex) > 0)
        throw mismatch(change, `${describe(change.vertex)} still has edges`);
      graph.removeVertex(change.vertex);
      return;
    case 'edgeAdded': {
      const { source, target, edge, weight } = change;
      for (const end of [source, target]) if (!graph.containsVertex(end)) throw noSuchVertex(METHOD, end);
      if (graph.connect(source, target, { edge, weight }) !== undefined) return;
      throw mismatch(change, `the edge ${endsOf(change)} is already there`);
    }
    case 'edgeRemoved':
      graph.removeEdge(findEdge(graph, change));
      return;
    case 'edgeWeightUpdated': {
      const edge = findEdge(graph, change);
      if (graph.getEdgeWeight(edge) === change.weight) {
        throw mismatch(change, `the edge ${endsOf(change)} already weighs ${change.weight}`);
      }
      graph.setEdgeWeight(edge, change.weight);
    }
  }
}

/**
 * Replays changes on a graph, all or nothing; on a listenable graph they are one change set.
 * A change that would do nothing, or more than it says, throws. An edge that the graph does not know is matched
 * by its ends if just one edge joins them, so changes survive `structuredClone`.
 */
export function applyChanges<V, E>(graph: Graph<V, E>, changes: Iterable<GraphChange<V, E>>): void {
  checkGraph(METHOD, graph);
  if (!graph.getType().modifiable) throw readOnly(graph, METHOD);
  const all = readChanges(METHOD, changes);
  atomically(graph, (target) => {
    for (const change of all) applyChange(target, change);
  });
}

/** Runs `edit` as a batch on any graph. A plain one is wrapped, so `edit` must write to the graph it is given. */
export function atomically<V, E, T>(graph: Graph<V, E>, edit: (graph: Graph<V, E>) => T): T {
  const target = isListenable(graph) ? graph : new DefaultListenableGraph<V, E>(graph);
  return target.batch(() => edit(target));
}
