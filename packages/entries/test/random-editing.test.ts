import {
  anyEdit,
  anyProgram,
  applyEdit,
  checkInvariants,
  contentOf,
  forAll,
  KINDS,
  ordersOf,
  runStep,
} from '@livegraph/testkit';
import fc from 'fast-check';
import { ConnectivityInspector, createGraph, EdgeReversedGraph, GraphHistory } from 'livegraph';
import { expect, it } from 'vitest';
import { checkComponents, followGraph, followIds } from './followers';

const REFUSED = new Error('refused by a rule');
const anyMove = fc.record({
  does: fc.constantFrom(
    'undo',
    'undo',
    'undo',
    'redo',
    'redo',
    'group',
    'group',
    'end',
    'cancel',
    'markSaved',
    'none',
    'none',
  ),
  remote: fc.array(anyEdit, { maxLength: 3 }),
});
const anySession = fc.tuple(
  fc.constantFrom(...KINDS),
  anyProgram(fc.constant(0), 40),
  fc.infiniteStream(anyMove),
);

function createEditor(kind) {
  const graph = createGraph(kind);
  graph.addRule((changes) => {
    for (const { type, vertex } of changes)
      if (type === 'vertexAdded' && vertex < 'c' && graph.containsVertex(vertex))
        graph.updateVertex(vertex, { seen: true });
  });
  graph.addRule((changes) => {
    if (changes.some(({ type, source }) => type === 'edgeAdded' && source === 'g')) throw REFUSED;
  });
  const inspector = new ConnectivityInspector(graph);
  const followers = [
    followGraph(new EdgeReversedGraph(graph), 'changed'),
    followGraph(graph, 'immediate'),
    followIds(graph, inspector),
  ];
  const run = (step) => {
    try {
      runStep(graph, step, () => {});
    } catch (error) {
      if (error !== REFUSED) throw error;
    }
  };
  const check = () => {
    for (const follower of followers) follower.check();
    checkComponents(graph, inspector);
  };
  return { graph, history: new GraphHistory(graph, { limit: Infinity }), run, check };
}

it('walks through the same states as a list of snapshots, with rules, groups and a mark', () => {
  forAll(
    anySession,
    ([kind, program, moves]) => {
      const { graph, history, run, check } = createEditor(kind);
      const names = new Map();
      const now = () => ordersOf(graph, names);
      const states = [{ orders: now() }];
      let [at, mark, group] = [0, states[0], undefined];
      const file = () => {
        group = undefined;
        if (now() !== states[at].orders) states.splice(++at, Infinity, { orders: now() });
      };
      for (const step of program) {
        run(step);
        if (!group) file();
        const { does } = moves.next().value;
        if (does === 'cancel') {
          group = group?.cancel();
        } else if (does !== 'none') {
          if (does === 'end') group?.end();
          file();
        }
        if (does === 'group') group = history.group();
        if (does === 'markSaved') [mark] = [states[at], history.markSaved()];
        if (does === 'undo' || does === 'redo') {
          const next = at + (does === 'undo' ? -1 : 1);
          expect(history[does]()).toBe(next in states);
          if (next in states) at = next;
        }
        const isOpen = now() !== states[at].orders;
        expect([isOpen && !group, history.canUndo, history.canRedo, history.isDirty]).toEqual([
          false,
          isOpen || at > 0,
          !isOpen && at + 1 in states,
          isOpen || states[at] !== mark,
        ]);
        check();
      }
      while (history.undo());
      expect(now()).toBe(states[0].orders);
    },
    400,
  );
});

it("never throws among remote edits, and undoing everything leaves all of the others' work", () => {
  forAll(
    anySession,
    ([kind, program, moves]) => {
      const { graph, history, run, check } = createEditor(kind);
      /** Edges that came from outside, and vertices by their names, for as long as no edit or redo removes them. */
      const theirs = new Set();
      let isUndoing = false;
      graph.on('changed', (changes) => {
        for (const { type, vertex, edge = vertex } of changes) {
          if (type.endsWith('Added') && graph.changeContext.cause === 'remote') theirs.add(edge);
          if (type.endsWith('Removed')) expect(theirs.delete(edge) && isUndoing).toBe(false);
        }
      });
      let group;
      for (const step of program) {
        run(step);
        const { does, remote } = moves.next().value;
        graph.batch(() => remote.map((edit) => applyEdit(graph, edit)), { remote: true });
        isUndoing = does === 'undo' || does === 'cancel';
        if (does === 'group') group = history.group();
        else (does in history ? history : group)?.[does]?.();
        isUndoing = false;
        check();
      }
      isUndoing = true;
      while (history.undo());
      const undone = contentOf(graph);
      expect([history.canUndo, [...graph.edgeSet()].filter((edge) => theirs.has(edge)).length]).toEqual([
        false,
        [...theirs].filter((element) => typeof element === 'object').length,
      ]);
      isUndoing = false;
      if (history.redo()) expect([history.undo(), contentOf(graph)]).toEqual([true, undone]);
      check();
      checkInvariants(graph);
    },
    400,
  );
});
