import {
  anyEdit,
  anyProgram,
  applyEdit,
  checkInvariants,
  contentOf,
  forAll,
  KINDS,
  recomputeComponents,
  runStep,
} from '@livegraph/testkit';
import fc from 'fast-check';
import {
  AsUndirectedGraph,
  AsUnmodifiableGraph,
  ConnectivityInspector,
  DefaultGraph,
  DefaultListenableGraph,
  EdgeReversedGraph,
  GraphDelegator,
} from 'livegraph';
import { expect, it } from 'vitest';
import {
  checkComponents,
  followCount,
  followGraph,
  followIds,
  idsOf,
  listenerOf,
  WAYS_TO_LISTEN,
} from './followers';

const THROWN = new Error('thrown by a listener');
const anyAction = fc.record({
  does: fc.constantFrom(
    'follow',
    'followIds',
    'followCount',
    'leave',
    'query',
    'edit',
    'throw',
    'failedBatch',
  ),
  way: fc.constantFrom(...Object.keys(WAYS_TO_LISTEN)),
  index: fc.nat(20),
  edit: anyEdit,
  /** Whether it is done now, or by a listener when the next event comes. */
  when: fc.constantFrom('now', 'now', 'vertexAdded', 'edgeAdded', 'edgeRemoved', 'changed', 'componentSplit'),
});

/** A graph from outside livegraph, as far as its sets tell. */
class ForeignGraph extends GraphDelegator {
  vertexSet() {
    return new Set(super.vertexSet());
  }

  edgeSet() {
    return new Set(super.edgeSet());
  }
}

function createWorld(kind, reuseEvents) {
  const errors = [];
  const backing =
    kind.allowsSelfLoops && kind.weighted
      ? new ForeignGraph(new DefaultGraph({ ...kind, vertexKey: String }))
      : new DefaultGraph(kind);
  const graph = new DefaultListenableGraph(backing, {
    reuseEvents,
    onListenerError: (error) => errors.push(error),
  });
  const reversed = new EdgeReversedGraph(graph);
  const faces = [graph, reversed, new AsUnmodifiableGraph(reversed), new AsUndirectedGraph(graph)];
  const inspector = new ConnectivityInspector(faces[2]);
  const followers = [];
  const perform = (action, isInListener) => {
    const { does, index, edit } = action;
    if (does === 'follow') followers.push(followGraph(faces[index % faces.length], action.way));
    if (does === 'followIds') followers.push(followIds(graph, inspector));
    if (does === 'followCount') followers.push(followCount(inspector));
    if (does === 'leave') followers.splice(index, 1)[0]?.stop();
    if (does === 'query') checkComponents(graph, inspector);
    if (does === 'edit') applyEdit(faces[index % 2], edit);
    if (does === 'throw' && isInListener) throw THROWN;
    if (does === 'failedBatch') {
      const join = { extra: { ...action, does: index % 2 ? 'follow' : 'followIds' } };
      runStep(graph, { batch: [{ edit }, join, { edit: { ...edit, a: 'z' } }], fails: true }, perform);
    }
  };
  const schedule = (action) => {
    if (action.when === 'now') return perform(action, false);
    const stop = (action.when === 'componentSplit' ? inspector : graph).on(action.when, () => {
      stop();
      perform(action, true);
    });
  };
  const check = () => {
    for (const error of errors) if (error !== THROWN) throw error;
    for (const follower of followers) follower.check();
  };
  return { backing, graph, inspector, followers, schedule, check };
}

it('keeps every follower equal to the graph through edits, rollbacks, and listeners that edit, throw, join and leave', () => {
  forAll(
    fc.tuple(fc.constantFrom(...KINDS), fc.boolean(), anyProgram(anyAction)),
    ([kind, reuseEvents, program]) => {
      const { graph, inspector, schedule, check } = createWorld(kind, reuseEvents);
      for (const step of program) {
        runStep(graph, step, schedule);
        check();
      }
      checkComponents(graph, inspector);
      checkInvariants(graph);
    },
    400,
  );
});

it('puts content and component ids back on a rollback, silently, and is never stale in a listener', () => {
  forAll(fc.tuple(fc.constantFrom(...KINDS), anyProgram(fc.constant(0))), ([kind, program]) => {
    const { graph, inspector, check } = createWorld(kind, false);
    const query = () =>
      expect(inspector.connectedSets().map((set) => [...set])).toEqual(recomputeComponents(graph));
    graph.addGraphListener(listenerOf(query), { immediate: true });
    let heard = 0;
    graph.events$.subscribe(() => heard++);
    inspector.events$.subscribe(() => heard++);
    const state = () => [contentOf(graph), idsOf(graph, inspector), heard];
    const around = (runBatch, fails) => {
      const before = state();
      runBatch();
      if (fails) expect(state()).toEqual(before);
    };
    for (const step of program) runStep(graph, step, () => {}, around);
    check();
  });
});

it('keeps components and their events right among unheard changes', () => {
  const anyExtra = fc.record({
    does: fc.constantFrom('unheard', 'unheard', 'query', 'followIds', 'followCount'),
    edit: anyEdit,
  });
  forAll(
    fc.tuple(fc.constantFrom(...KINDS), anyProgram(anyExtra)),
    ([kind, program]) => {
      const { backing, graph, inspector, schedule, check } = createWorld(kind, false);
      const run = (extra) =>
        extra.does === 'unheard' ? applyEdit(backing, extra.edit) : schedule({ ...extra, when: 'now' });
      for (const step of program) runStep(graph, step, run);
      checkComponents(graph, inspector);
      check();
    },
    400,
  );
});
