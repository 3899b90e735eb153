import type { Graph } from '@livegraph/core';
import { type Attributed, checkGraph, readOnly } from '@livegraph/core/internal';
import type { Change, GraphChange } from './changes/change';
import { isAboutVertex, kindOf } from './changes/kinds';
import { matchEdge } from './changes/match-edge';
import { mismatch } from './changes/misfits';
import { readChanges } from './changes/read-changes';
import { DefaultListenableGraph } from './default-listenable-graph';
import { type BatchOptions, readOptions } from './delivery/context';
import { isListenable } from './emitting-graph';
import { sourceBehind } from './sources/registry';

const METHOD = 'applyChanges';

function replay<V, E>(graph: Graph<V, E>, given: Change<V, E>): void {
  const kind = kindOf(given);
  const change =
    isAboutVertex(given) || kind.effect === 'adds' ? given : { ...given, edge: matchEdge(graph, given) };
  const misfit = kind.misfit(graph, change);
  if (misfit) throw misfit;
  if (!kind.apply(graph, change)) throw mismatch(change, 'the graph declines it');
}

/**
 * Replays changes on a graph, all or nothing; on a listenable graph they are one change set.
 * A change that would do nothing, or more than it says, throws. An edge that the graph does not know is matched
 * by its ends, and among parallel default edges by its weight and attributes, so changes survive `structuredClone`.
 */
export function applyChanges<V, E, VA = never, EA = never>(
  graph: Graph<V, E> & Attributed<VA, EA>,
  changes: Iterable<GraphChange<V, E, VA, EA>>,
  options?: BatchOptions,
): void {
  checkGraph(METHOD, graph);
  if (!graph.getType().modifiable) throw readOnly(graph, METHOD);
  const context = options === undefined ? undefined : readOptions(METHOD, options);
  const all = readChanges<V, E>(METHOD, changes);
  const replayAll = (): void =>
    atomically<V, E, void>(graph, (target) => {
      for (const change of all) replay(target, change);
    });
  const journal = sourceBehind(graph)?.journal;
  if (journal) journal.withContext(context, replayAll);
  else replayAll();
}

/** Runs `edit` as a batch on any graph. A plain one is wrapped, so `edit` must write to the graph it is given. */
export function atomically<V, E, T>(graph: Graph<V, E>, edit: (graph: Graph<V, E>) => T): T {
  const shared = !isListenable(graph) && sourceBehind(graph)?.journal;
  if (shared) return shared.transact(() => edit(graph));
  const target = isListenable(graph) ? graph : new DefaultListenableGraph<V, E>(graph);
  return target.batch(() => edit(target));
}
