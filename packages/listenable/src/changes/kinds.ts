import type { Graph, ReadonlyGraph } from '@livegraph/core';
import {
  type AnyConnectOptions,
  addVertexWith,
  storedEdgeAttributes,
  storedVertexAttributes,
  withAttributes,
} from '@livegraph/core/internal';
import type { AboutEdge, AboutVertex, Change, ChangeOf, ChangeType } from './change';
import {
  edgeIsElsewhere,
  edgeIsThere,
  type Misfit,
  updateIsSet,
  vertexHasEdges,
  vertexIsMissing,
  vertexIsThere,
  weightIsSet,
} from './misfits';
import { invertUpdate, mergeUpdates, patchFor, uncontestedUpdate } from './updates';

interface AnyKind<C, V, E> {
  readonly about: 'vertex' | 'edge';
  /** The change that undoes this one. */
  invert(change: C): Change<V, E>;
  /** The change as a view with reversed edges has it. */
  reverse(change: C): C;
  /** Why the change cannot be applied as it stands. */
  misfit(graph: ReadonlyGraph<V, E>, change: C): Misfit;
  /** Makes the change through the graph's mutators. Returns false if the graph declines. */
  apply(graph: Graph<V, E>, change: C): boolean;
}

interface UpdateKind<C, V, E> {
  readonly effect: 'updates';
  /** For an update that fits: the part whose previous values the graph still has, if any. */
  uncontested(graph: ReadonlyGraph<V, E>, change: C): C | undefined;
  /** One update for two of the same element, if they have any effect together. */
  merge(first: C, second: C): C | undefined;
}

/** All that the pipeline knows of one kind of change. */
export type ChangeKind<C, V = unknown, E = unknown> = AnyKind<C, V, E> &
  ({ readonly effect: 'adds' } | { readonly effect: 'removes' } | UpdateKind<C, V, E>);

const METHOD = 'applyChanges';

function unchanged<C>(change: C): C {
  return change;
}

function swapEnds<C extends AboutEdge<unknown, unknown>>(change: C): C {
  return { ...change, source: change.target, target: change.source };
}

const KINDS: { readonly [T in ChangeType]: ChangeKind<ChangeOf<T>> } = {
  vertexAdded: {
    about: 'vertex',
    effect: 'adds',
    invert: (change) => ({ ...change, type: 'vertexRemoved' }),
    reverse: unchanged,
    misfit: vertexIsThere,
    apply: (graph, { vertex, attributes }) => addVertexWith(METHOD, graph, vertex, attributes),
  },
  vertexRemoved: {
    about: 'vertex',
    effect: 'removes',
    invert: (change) => ({ ...change, type: 'vertexAdded' }),
    reverse: unchanged,
    misfit: (graph, change) => vertexIsMissing(graph, change.vertex) ?? vertexHasEdges(graph, change),
    apply: (graph, { vertex }) => graph.removeVertex(vertex),
  },
  edgeAdded: {
    about: 'edge',
    effect: 'adds',
    invert: (change) => ({ ...change, type: 'edgeRemoved' }),
    reverse: swapEnds,
    misfit: (graph, change) =>
      vertexIsMissing(graph, change.source) ??
      vertexIsMissing(graph, change.target) ??
      edgeIsThere(graph, change),
    apply(graph, { source, target, edge, weight, attributes }) {
      const options: AnyConnectOptions<unknown> =
        attributes === undefined ? { edge, weight } : { edge, weight, attributes };
      // A graph of the user's own would drop them in silence.
      if (attributes !== undefined) withAttributes(METHOD, graph);
      return graph.connect(source, target, options) !== undefined;
    },
  },
  edgeRemoved: {
    about: 'edge',
    effect: 'removes',
    invert: (change) => ({ ...change, type: 'edgeAdded' }),
    reverse: swapEnds,
    misfit: edgeIsElsewhere,
    apply: (graph, { edge }) => graph.removeEdge(edge),
  },
  edgeWeightUpdated: {
    about: 'edge',
    effect: 'updates',
    invert: (change) => ({ ...change, weight: change.previousWeight, previousWeight: change.weight }),
    reverse: swapEnds,
    misfit: (graph, change) => edgeIsElsewhere(graph, change) ?? weightIsSet(graph, change),
    uncontested: (graph, change) =>
      graph.getEdgeWeight(change.edge) === change.previousWeight ? change : undefined,
    merge(first, second) {
      const previousWeight =
        first.weight === second.previousWeight ? first.previousWeight : second.previousWeight;
      return previousWeight === second.weight ? undefined : { ...second, previousWeight };
    },
    apply(graph, { edge, weight }) {
      if (!graph.containsEdge(edge)) return false;
      graph.setEdgeWeight(edge, weight);
      return true;
    },
  },
  vertexUpdated: {
    about: 'vertex',
    effect: 'updates',
    invert: invertUpdate,
    reverse: unchanged,
    misfit: (graph, change) =>
      vertexIsMissing(graph, change.vertex) ??
      updateIsSet(change, storedVertexAttributes(graph, change.vertex)),
    uncontested: (graph, change) => uncontestedUpdate(change, storedVertexAttributes(graph, change.vertex)),
    merge: mergeUpdates,
    apply: (graph, change) =>
      graph.containsVertex(change.vertex) &&
      withAttributes(METHOD, graph).updateVertex(change.vertex, patchFor(change)),
  },
  edgeUpdated: {
    about: 'edge',
    effect: 'updates',
    invert: invertUpdate,
    reverse: swapEnds,
    misfit: (graph, change) =>
      edgeIsElsewhere(graph, change) ?? updateIsSet(change, storedEdgeAttributes(graph, change.edge)),
    uncontested: (graph, change) => uncontestedUpdate(change, storedEdgeAttributes(graph, change.edge)),
    merge: mergeUpdates,
    apply: (graph, change) =>
      graph.containsEdge(change.edge) &&
      withAttributes(METHOD, graph).updateEdge(change.edge, patchFor(change)),
  },
};

function typesAbout(subject?: 'vertex' | 'edge'): readonly string[] {
  return Object.keys(KINDS).filter((type) => !subject || KINDS[type as ChangeType].about === subject);
}

/** The names of all kinds of change. */
export const CHANGE_TYPES: readonly string[] = /* @__PURE__ */ typesAbout();
/** The names of those about a vertex. */
export const VERTEX_TYPES: readonly string[] = /* @__PURE__ */ typesAbout('vertex');
/** The names of those about an edge. */
export const EDGE_TYPES: readonly string[] = /* @__PURE__ */ typesAbout('edge');

/** The change's row of the table. */
export function kindOf<V, E>(change: Change<V, E>): ChangeKind<Change<V, E>, V, E> {
  return KINDS[change.type] as ChangeKind<unknown> as ChangeKind<Change<V, E>, V, E>;
}

/** Tells changes about a vertex from those about an edge. */
export function isAboutVertex<V, E>(change: Change<V, E>): change is AboutVertex<V> {
  return KINDS[change.type].about === 'vertex';
}

/** The vertex or edge that the change is about. */
export function elementOf<V, E>(change: Change<V, E>): V | E {
  return isAboutVertex(change) ? change.vertex : change.edge;
}

/** The change that undoes this one. */
export function invertChange<V, E>(change: Change<V, E>): Change<V, E> {
  return kindOf(change).invert(change);
}
