import {
  anyProgram,
  checkInvariants,
  forAll,
  foreign,
  KINDS,
  ordersOf,
  rollBack,
  runStep,
} from '@livegraph/testkit';
import fc from 'fast-check';
import {
  applyChanges,
  ConnectivityInspector,
  DefaultGraph,
  DefaultListenableGraph,
  EdgeReversedGraph,
  GraphDelegator,
  GraphHistory,
} from 'livegraph';
import { importCsv } from 'livegraph/io';
import { describe, expect, it, vi } from 'vitest';
import { checkComponents, followGraph, followIds, idsOf } from './followers';

const GUARDS = {
  'does as asked': (Base) => Base,
  'keeps a': (Base) =>
    class extends Base {
      removeVertex(vertex) {
        return vertex !== 'a' && super.removeVertex(vertex);
      }
    },
  'keeps the edges of b': (Base) =>
    class extends Base {
      removeEdge(edge) {
        return this.getEdgeSource(edge) !== 'b' && super.removeEdge(edge);
      }
    },
  'takes no c': (Base) =>
    class extends Base {
      addVertex(vertex) {
        return vertex !== 'c' && super.addVertex(vertex);
      }
    },
  'connects nothing to d': (Base) =>
    class extends Base {
      connect(source, target, options) {
        return target === 'd' ? undefined : super.connect(source, target, options);
      }
    },
  'clamps weights': (Base) =>
    class extends Base {
      setEdgeWeight(edge, weight) {
        super.setEdgeWeight(edge, Math.min(weight, 2));
      }
    },
  'keeps x as it is': (Base) =>
    class extends Base {
      updateVertex(vertex, { x, ...rest }) {
        return super.updateVertex(vertex, rest);
      }
    },
  'stores e as f': (Base) =>
    class extends Base {
      addVertex(vertex) {
        return super.addVertex(vertex === 'e' ? 'f' : vertex);
      }
      connect(source, target, options) {
        return super.connect(source === 'e' ? 'f' : source, target === 'e' ? 'f' : target, options);
      }
    },
};

const guarded = (name, kind = { weighted: true }) =>
  new DefaultListenableGraph(new (GUARDS[name](GraphDelegator))(new DefaultGraph(kind)));

function recordSets(graph) {
  const sets = [];
  graph.on('changed', (changes) => sets.push(changes));
  return sets;
}

it.each(Object.keys(GUARDS))('a graph that %s does the same whether or not anyone listens', (name) => {
  const anyKind = fc.constantFrom(...KINDS.filter((kind) => kind.allowsSelfLoops));
  forAll(fc.tuple(anyKind, fc.boolean(), anyProgram(fc.constant(0))), ([kind, isSubclass, steps]) => {
    const create = () =>
      isSubclass ? new DefaultListenableGraph(new (GUARDS[name](DefaultGraph))(kind)) : guarded(name, kind);
    const [heard, unheard] = [create(), create()];
    const [follower, inspector] = [followGraph(heard, 'object'), new ConnectivityInspector(heard)];
    const names = new Map();
    const around = (runBatch, fails) => {
      const before = ordersOf(heard, names);
      runBatch();
      if (fails) expect(ordersOf(heard, names)).toBe(before);
    };
    for (const step of steps) {
      runStep(heard, step, () => {}, around);
      runStep(unheard, step, () => {});
      expect(ordersOf(heard, new Map())).toBe(ordersOf(unheard, new Map()));
      follower.check();
      checkComponents(heard, inspector);
    }
    checkInvariants(heard);
  });
});

describe('a wrapper under the listenable graph', () => {
  it('changes nothing when it declines part of a call', () => {
    const graph = guarded('keeps a');
    for (const other of 'xy') graph.connect('a', other);
    const [before, sets] = [String(graph), recordSets(graph)];
    const answers = [graph.removeVertex('a'), graph.removeAllVertices(['x', 'a']), graph.clear()];
    expect([answers, String(graph), sets]).toEqual([[false, false, undefined], before, []]);

    const picky = guarded('takes no c');
    expect([picky.connect('a', 'c'), String(picky)]).toEqual([undefined, '([], [])']);
  });

  it('is heard to do what it did', () => {
    const graph = guarded('clamps weights');
    graph.connect('a', 'b');
    const sets = recordSets(graph);
    for (const weight of [99, 50]) graph.setEdgeWeight('a', 'b', weight);
    expect(sets).toMatchObject([[{ weight: 2, previousWeight: 1 }]]);

    const renaming = guarded('stores e as f');
    const added = recordSets(renaming);
    renaming.addVertex('e');
    expect(added).toEqual([[{ type: 'vertexAdded', vertex: 'f' }]]);
  });

  it('hears a rollback, and has its change undone if it throws afterwards', () => {
    const calls = [];
    class Counting extends GraphDelegator {
      addVertex(vertex) {
        calls.push(`+${vertex}`);
        super.addVertex(vertex);
        if (vertex === 'bad') throw new Error('too late');
        return true;
      }
      removeVertex(vertex) {
        return calls.push(`-${vertex}`) && super.removeVertex(vertex);
      }
    }
    const graph = new DefaultListenableGraph(new Counting(new DefaultGraph()));
    rollBack(graph, () => graph.addVertex('a'));
    expect(() => graph.addVertex('bad')).toThrow('too late');
    expect([calls, graph.vertexSet().size]).toEqual([['+a', '-a', '+bad', '-bad'], 0]);
  });

  it('may remove a vertex along with its last edge', () => {
    class Pruning extends GraphDelegator {
      removeEdge(edge) {
        const ends = [this.getEdgeSource(edge), this.getEdgeTarget(edge)];
        super.removeEdge(edge);
        return super.removeAllVertices(ends.filter((end) => this.degreeOf(end) === 0)) || true;
      }
    }
    const graph = new DefaultListenableGraph(new Pruning(new DefaultGraph()));
    for (const [a, b] of ['ab', 'cd']) graph.connect(a, b);
    expect([graph.removeVertex('a'), String(graph)]).toEqual([true, '([c, d], [(c,d)])']);
  });

  it('makes applyChanges fail whole when it declines', () => {
    const graph = guarded('keeps a');
    for (const vertex of 'ab') graph.addVertex(vertex);
    const removals = [...'ba'].map((vertex) => ({ type: 'vertexRemoved', vertex }));
    expect(() => applyChanges(graph, removals)).toThrow(/declines/);
    expect(String(graph)).toBe('([a, b], [])');
  });
});

describe.each([
  ['a delegator', (graph) => new GraphDelegator(graph)],
  ['a view of a delegator', (graph) => new EdgeReversedGraph(new GraphDelegator(graph))],
])('%s around a listenable graph', (_, wrap) => {
  it('shares its transactions', () => {
    const graph = new DefaultListenableGraph(new DefaultGraph());
    const [history, sets] = [new GraphHistory(graph), recordSets(graph)];
    const additions = [...'aba'].map((vertex) => ({ type: 'vertexAdded', vertex }));
    expect(() => applyChanges(wrap(graph), additions)).toThrow(/already there/);
    expect([sets, history.canUndo]).toEqual([[], false]);
    importCsv('from,to\na,b\nb,c\n', { into: wrap(graph) });
    expect(sets.map((set) => set.length)).toEqual([5]);
  });

  it('leaves an inspector alone through a rollback', () => {
    const graph = new DefaultListenableGraph(new DefaultGraph());
    graph.connect('a', 'b');
    const [inspector, heard] = [new ConnectivityInspector(wrap(graph)), []];
    inspector.events$.subscribe((event) => heard.push(event));
    const id = inspector.componentIdOf('a');
    rollBack(graph, () => graph.removeEdge('a', 'b') && graph.addVertex('z'));
    expect([inspector.componentIdOf('a'), heard]).toEqual([id, []]);
  });

  it('keeps an inspector told', () => {
    const graph = new DefaultListenableGraph(new DefaultGraph());
    const counts = [];
    new ConnectivityInspector(wrap(graph)).componentCount$.subscribe((count) => counts.push(count));
    graph.connect('a', 'b');
    graph.removeEdge('a', 'b');
    expect(counts).toEqual([0, 1, 2]);
  });
});

it("shows an inspector a delegator's own idea of the graph", () => {
  class WithoutLight extends GraphDelegator {
    edgeSet() {
      return new Set([...super.edgeSet()].filter((edge) => this.getEdgeWeight(edge) > 1));
    }
  }
  const graph = new DefaultListenableGraph(new DefaultGraph({ weighted: true }));
  const counts = [];
  new ConnectivityInspector(new WithoutLight(graph)).componentCount$.subscribe((count) => counts.push(count));
  graph.connect('a', 'b');
  graph.setEdgeWeight('a', 'b', 2);
  expect(counts).toEqual([0, 2, 1]);
});

it("follows a class of the user's own without rebuilds, and puts ids back on a rollback", () => {
  forAll(fc.tuple(fc.constantFrom(...KINDS), anyProgram(fc.constant(0))), ([kind, steps]) => {
    const inner = new DefaultGraph(kind);
    const graph = new DefaultListenableGraph(foreign(inner));
    const inspector = new ConnectivityInspector(graph);
    const [follower, rebuilds] = [followIds(graph, inspector), vi.spyOn(graph, 'edgeSet')];
    const around = (runBatch, fails) => {
      const before = idsOf(graph, inspector);
      runBatch();
      if (fails) expect(idsOf(graph, inspector)).toEqual(before);
    };
    for (const step of steps) {
      runStep(graph, step, () => {}, around);
      checkComponents(inner, inspector);
      follower.check();
    }
    expect(rebuilds).not.toHaveBeenCalled();
  });
});
