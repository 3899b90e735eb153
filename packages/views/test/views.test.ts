import { DefaultGraph, GraphDelegator, UnsupportedOperationError } from '@livegraph/core';
import { applyChanges, DefaultListenableGraph, isListenable } from '@livegraph/listenable';
import { isCollected } from '@livegraph/testkit';
import {
  AsUndirectedGraph,
  AsUnmodifiableGraph,
  EdgeReversedGraph,
  UnmodifiableGraph,
} from '@livegraph/views';
import { expect, it, vi } from 'vitest';

const VIEWS = [AsUnmodifiableGraph, EdgeReversedGraph, AsUndirectedGraph];
const listenable = (reuse = false) => new DefaultListenableGraph(new DefaultGraph({ weighted: true }), reuse);

it.each([false, true])('emits in its own terms, nested too (reuse: %s)', (reuse) => {
  const graph = listenable(reuse);
  const reversed = new EdgeReversedGraph(graph);
  const views = [
    reversed,
    new AsUnmodifiableGraph(reversed),
    new EdgeReversedGraph(reversed),
    new AsUndirectedGraph(graph),
  ];
  const heard = [];
  for (const view of views) view.on('edgeAdded', ({ source, target }) => heard.push(source + target));
  reversed.batch(() => reversed.connect('b', 'a'));
  expect(heard).toEqual(['ba', 'ba', 'ab', 'ab']);
  expect([String(graph), String(reversed)]).toEqual(['([a, b], [(a,b)])', '([a, b], [(b,a)])']);
});

it('refuses weights, batches and replays through the unmodifiable view', () => {
  const graph = listenable();
  const edge = graph.connect('a', 'b', { weight: 2 });
  const view = new UnmodifiableGraph(graph);
  const edit = vi.fn();
  for (const write of [
    () => view.setEdgeWeight(edge, 9),
    () => view.batch(edit),
    () => new EdgeReversedGraph(view).batch(edit),
    () => applyChanges(view, []),
  ]) {
    expect(write).toThrow(UnsupportedOperationError);
  }
  expect([graph.getEdgeWeight(edge), edit.mock.calls]).toEqual([2, []]);
  expect(view).not.toBeInstanceOf(GraphDelegator);
});

it('offers no path from the unmodifiable view to a mutable graph', () => {
  const graph = listenable();
  const view = new AsUnmodifiableGraph(graph);
  const found = [view, view.events$.subscribe()];
  view.on('changed', function (changes) {
    found.push(this, changes);
  });
  graph.connect('a', 'b');
  found.push(view.vertexSet(), view.edgeSet().values(), view.edgesOf('a'), view.getAllEdges('a', 'b'));
  const reached = new Set(found);
  for (const object of reached) {
    for (let owner = object; owner instanceof Object; owner = Object.getPrototypeOf(owner)) {
      for (const key of Reflect.ownKeys(owner))
        if (typeof object[key] === 'object' && key !== '__proto__') reached.add(object[key]);
    }
  }
  expect(reached.size).toBeGreaterThan(found.length);
  expect([...reached].filter((object) => object !== view && (object?.addVertex || object?.records))).toEqual(
    [],
  );
});

it.each(VIEWS)('says what to wrap when its graph is plain', (View) => {
  const view = new View(new DefaultGraph());
  expect([isListenable(view), isListenable(new View(listenable()))]).toEqual([false, true]);
  for (const use of [
    () => view.on('changed', () => {}),
    () => view.events$,
    () => view.addGraphListener({}),
  ]) {
    expect(use).toThrow(/Wrap the backing graph in a DefaultListenableGraph/);
  }
  expect(() => view.batch(() => {})).toThrow(UnsupportedOperationError);
});

it.each(VIEWS)('is collected once dropped, while its listeners keep hearing', async (View) => {
  const graph = listenable();
  const kept = vi.fn();
  new View(graph).on('vertexAdded', kept);
  const dropped = () => {
    const view = new View(graph);
    view.on('changed', () => view)();
    view.events$.subscribe(() => view).unsubscribe();
    return view;
  };
  expect(await isCollected(dropped)).toBe(true);
  graph.addVertex('a');
  expect(kept).toHaveBeenCalledOnce();
});

it('reverses the edge supplier', () => {
  const view = new EdgeReversedGraph(new DefaultGraph({ edgeSupplier: (source, target) => source + target }));
  expect([view.connect('a', 'b'), view.getEdgeSupplier()('a', 'b')]).toEqual(['ba', 'ba']);
});
