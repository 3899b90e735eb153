import { InvalidArgumentError, NoSuchVertexError, StaleViewError } from '@livegraph/core';
import {
  EndpointPair,
  GraphBuilder,
  ImmutableGraph,
  ImmutableNetwork,
  ImmutableValueGraph,
  NetworkBuilder,
  ValueGraphBuilder,
} from '@livegraph/models';
import { anyVertex, checkSet, forAll, KINDS, NaiveGraph, nameOf } from '@livegraph/testkit';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';

const MODELS = {
  Graph: { Builder: GraphBuilder, Immutable: ImmutableGraph, put: (model, ends) => model.putEdge(...ends) },
  ValueGraph: {
    Builder: ValueGraphBuilder,
    Immutable: ImmutableValueGraph,
    put: (model, ends, value) => model.putEdgeValue(...ends, value),
  },
  Network: {
    Builder: NetworkBuilder,
    Immutable: ImmutableNetwork,
    put: (model, ends, edge) => model.addEdge(...ends, edge),
  },
};
const CASES = Object.keys(MODELS).flatMap((name) =>
  KINDS.filter((kind) => !kind.weighted && (name === 'Network' || !kind.allowsMultipleEdges)).map((kind) => [
    name,
    nameOf(kind),
    kind,
  ]),
);
const pair = (ordered, u, v) => EndpointPair[ordered ? 'ordered' : 'unordered'](u, v);

/** Compares every query of any model with the naive one. */
function checkModel(model, naive) {
  const { directed } = naive.type;
  const isNetwork = 'inEdges' in model;
  const nodes = [...naive.vertices];
  const all = isNetwork ? naive.edges : naive.edges.filter((e) => naive.between(e.source, e.target)[0] === e);
  const expectEdges = (set, edges) => {
    const expected = edges.filter((edge) => all.includes(edge));
    const ends = [...set].map((edge) => [...(isNetwork ? model.incidentNodes(edge) : edge)]);
    expect([set.size, ends]).toEqual([
      expected.length,
      expected.map(({ source, target }) => [source, target]),
    ]);
    expect([...set].every((edge) => set.has(edge))).toBe(true);
    return expected.length;
  };
  checkSet(model.nodes(), nodes, nodes);
  expectEdges(model.edges(), all);
  for (const u of nodes) {
    const others = (edges) => [
      ...new Set(edges.map(({ source, target }) => (source === u ? target : source))),
    ];
    const count = (edges) => edges.filter((edge) => all.includes(edge)).length;
    checkSet(model.adjacentNodes(u), others(naive.touching(u)), nodes);
    checkSet(model.successors(u), others(naive.leaving(u)), nodes);
    checkSet(model.predecessors(u), others(naive.entering(u)), nodes);
    const degree = expectEdges(model.incidentEdges(u), naive.touching(u)) + count(naive.between(u, u));
    const directedDegrees = [count(naive.entering(u)), count(naive.leaving(u))];
    expect([model.degree(u), model.inDegree(u), model.outDegree(u)]).toEqual([
      degree,
      ...(directed ? directedDegrees : [degree, degree]),
    ]);
    if (isNetwork)
      expectEdges(model.inEdges(u), naive.entering(u)) + expectEdges(model.outEdges(u), naive.leaving(u));
    for (const v of nodes) {
      const between = naive.between(u, v);
      const [right, wrong] = [pair(directed, u, v), pair(!directed, u, v)];
      expect([
        model.hasEdgeConnecting(u, v),
        model.hasEdgeConnecting(right),
        model.hasEdgeConnecting(wrong),
      ]).toEqual([between.length > 0, between.length > 0, false]);
      if (isNetwork) expectEdges(model.edgesConnecting(right), between);
      else expect([model.edges().has(right), model.edges().has(wrong)]).toEqual([between.length > 0, false]);
      if ('edgeValue' in model)
        expect([model.edgeValue(u, v), model.edgeValueOrDefault(right, 'none')]).toEqual([
          between[0]?.edge,
          between[0]?.edge ?? 'none',
        ]);
    }
  }
  if (!isNetwork) return;
  [...model.edges()].forEach((edge, index) => {
    const { source, target } = all[index];
    expect(model.adjacentEdges(edge).size).toBe(
      new Set([...naive.touching(source), ...naive.touching(target)]).size - 1,
    );
  });
}

describe.each(CASES)('%s, %s', (name, _, kind) => {
  const { Builder, Immutable, put } = MODELS[name];
  const builder = () => {
    const base = Builder[kind.directed ? 'directed' : 'undirected']().allowsSelfLoops(kind.allowsSelfLoops);
    return base.allowsParallelEdges?.(kind.allowsMultipleEdges) ?? base;
  };

  it('equals a naive model after random edits, as do its views and immutable copy', () => {
    const anyStep = fc.tuple(
      fc.constantFrom('put', 'put', 'put', 'add', 'removeNode', 'removeEdge'),
      anyVertex,
      anyVertex,
      fc.boolean(),
    );
    forAll(
      fc.array(anyStep, { maxLength: 40, size: 'max' }),
      (steps) => {
        const model = builder().build();
        const views = [
          model.asGraph?.(),
          model.asNetwork?.(),
          model.asGraph?.().asNetwork().asGraph(),
        ].filter(Boolean);
        const naive = new NaiveGraph(kind);
        steps.forEach(([action, u, v, asPair], value) => {
          const ends = asPair ? [pair(kind.directed, u, v)] : [u, v];
          const [known] = naive.between(u, v);
          if (action === 'add')
            expect(model.addNode(u)).toBe(naive.vertices.size < naive.vertices.add(u).size);
          else if (action === 'removeNode') {
            naive.removeEdges(naive.touching(u));
            expect(model.removeNode(u)).toBe(naive.vertices.delete(u));
          } else if (action === 'removeEdge') {
            expect(model.removeEdge(...(name === 'Network' ? [known?.edge] : ends))).toBe(
              name === 'ValueGraph' ? known?.edge : Boolean(known),
            );
            naive.removeEdges([known]);
          } else if (
            (u === v && !kind.allowsSelfLoops) ||
            (known && name === 'Network' && !kind.allowsMultipleEdges)
          ) {
            expect(() => put(model, ends, value)).toThrow(InvalidArgumentError);
          } else {
            const isNew = !known || name === 'Network';
            expect(put(model, ends, value)).toBe(name === 'ValueGraph' ? known?.edge : isNew);
            naive.vertices.add(u).add(v);
            if (isNew) naive.edges.push({ edge: value, source: u, target: v });
            else known.edge = value;
          }
        });
        const copy = Immutable.copyOf(model);
        for (const each of [model, copy]) checkModel(each, naive);
        naive.edges = naive.edges.filter((edge) => naive.between(edge.source, edge.target)[0] === edge);
        for (const view of views) checkModel(view, naive);
        expect([model.equals(copy), Immutable.copyOf(copy) === copy]).toEqual([true, true]);
        put(model, ['new', 'newer'], 'edge');
        expect([model.equals(copy), copy.nodes().has('new')]).toEqual([false, false]);
      },
      15,
    );
  });

  it('refuses a pair of the other ordering and absent elements, without adding nodes', () => {
    const model = builder().build();
    const wrong = pair(!kind.directed, 'a', 'b');
    expect(() => put(model, [wrong], 'e')).toThrow(/Use EndpointPair/);
    if (name !== 'Network') expect(() => model.removeEdge(wrong)).toThrow(InvalidArgumentError);
    if (name !== 'Graph') expect(() => put(model, ['a', 'b'], null)).toThrow(InvalidArgumentError);
    expect(() => put(model, ['a', null], 'e')).toThrow(InvalidArgumentError);
    expect(() => model.successors('a')).toThrow(NoSuchVertexError);
    expect(model.nodes().size).toBe(0);
  });

  it('has views that go stale with their node', () => {
    const model = builder().build();
    put(model, ['a', 'b'], 'e');
    const views = [model.successors('a'), model.incidentEdges('a')];
    model.removeNode('a');
    put(model, ['a', 'b'], 'e');
    for (const view of views)
      for (const read of [() => view.size, () => view.has('b'), () => [...view]])
        expect(read).toThrow(StaleViewError);
  });

  it('builds immutable models that have no mutators', () => {
    const draft = put(Builder.from(builder().build()).immutable().addNode('z'), ['a', 'b'], 'e');
    const model = draft.build();
    draft.addNode('later');
    expect([[...model.nodes()], model.isDirected(), model.allowsSelfLoops()]).toEqual([
      ['z', 'a', 'b'],
      kind.directed,
      kind.allowsSelfLoops,
    ]);
    for (const mutator of ['addNode', 'putEdge', 'putEdgeValue', 'addEdge', 'removeNode', 'removeEdge'])
      expect(mutator in model).toBe(false);
  });

  it('answers at a hub with as few look-ups as anywhere', () => {
    const lookUps = (leaves) => {
      let count = 0;
      const model = builder()
        .nodeKey((node) => ++count && node)
        .build();
      for (let leaf = 1; leaf <= leaves; leaf++) put(model, [0, leaf], leaf);
      const graph = model.asGraph?.() ?? model;
      // Any walk over the store would have to open a cursor, which every set does through `values` or `forEach`.
      const base = Object.getPrototypeOf(model.nodes());
      const walks = [vi.spyOn(base, 'values'), vi.spyOn(base, 'forEach')];
      count = 0;
      const last = pair(kind.directed, 0, leaves);
      const answers = [
        model.degree(0),
        graph.degree(0),
        graph.edges().size,
        model.edges().size,
        graph.edges().has(last),
        model.hasEdgeConnecting(last),
      ];
      const walked = walks.map((spy) => spy.mock.calls.length);
      vi.restoreAllMocks();
      expect([answers, walked]).toEqual([
        [leaves, leaves, leaves, leaves, true, true],
        [0, 0],
      ]);
      return count;
    };
    expect(lookUps(5000)).toBe(lookUps(2));
  });
});
