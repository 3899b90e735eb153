import { ConnectivityInspector } from '@livegraph/connectivity';
import { InvalidArgumentError } from '@livegraph/core';
import { createGraph } from '@livegraph/listenable';
import { FilteredGraph } from '@livegraph/views';
import { BehaviorSubject, map, mergeMap, Subject } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { TARGETS } from './targets';

describe.each(Object.entries(TARGETS))('%s', (_, { bind, create, nodeIds, nodeData, edges, setData }) => {
  it('sends attributes under what the options give, and follows updates', () => {
    const [graph, target] = [createGraph({ weighted: true }), create()];
    graph.putVertex('a', { label: 'low', size: 1 });
    const edge = graph.connect('a', 'b', { weight: 2, attributes: { kind: 'rail', weight: 9 } });
    const vertexData = vi.fn((vertex) => ({ label: `${graph.getVertexAttributes(vertex).label}!` }));
    bind(graph, target, { vertexData });
    expect([nodeData(target, 'a'), edges(target)]).toStrictEqual([
      { label: 'low!', size: 1 },
      [['a', 'b', { kind: 'rail', weight: 2 }]],
    ]);
    vertexData.mockClear();
    setData(target, 'a', { mine: true });
    graph.updateVertex('a', { label: 'high', size: undefined });
    graph.updateEdge(edge, { kind: undefined, lanes: 2 });
    expect([nodeData(target, 'a'), edges(target), vertexData.mock.calls]).toStrictEqual([
      { label: 'high!', mine: true },
      [['a', 'b', { lanes: 2, weight: 2 }]],
      [['a']],
    ]);
  });

  it('removes what edgeData stops giving, and what a stopped bridge gave', () => {
    const [graph, target] = [createGraph({ weighted: true }), create()];
    const edge = graph.connect('a', 'b', { weight: 5 });
    const stop = bind(graph, target, {
      vertexData: () => ({ old: true }),
      edgeData: () => (graph.getEdgeWeight(edge) > 3 ? { color: 'red' } : {}),
    });
    graph.setEdgeWeight(edge, 1);
    expect(edges(target)).toStrictEqual([['a', 'b', { weight: 1 }]]);
    stop();
    bind(graph, target);
    expect(nodeData(target, 'a')).toStrictEqual({});
  });

  it.each(['__proto__', 'constructor', 'toString', 'source', 'target', 'x', 'a.b', 'two words'])(
    'takes %s for a name like any other',
    (name) => {
      const [graph, target] = [createGraph(), create()];
      graph.putVertex('a', { [name]: { n: 0 } });
      graph.addVertex('b');
      bind(graph, target);
      expect(Object.entries(nodeData(target, 'a'))).toEqual([[name, { n: 0 }]]);
      for (const value of [{ n: 1 }, 2, undefined, { n: 3 }]) {
        for (const id of ['a', 'b']) {
          graph.updateVertex(id, { [name]: value });
          expect(Object.entries(nodeData(target, id))).toEqual(value ? [[name, value]] : []);
          expect(Object.getPrototypeOf(nodeData(target, id))).toBe(Object.prototype);
        }
      }
    },
  );

  it('lets no attribute rename or rewire an element, and no write to the target reach a record', () => {
    const [graph, target] = [createGraph(), create()];
    graph.putVertex('a', { id: 'z' });
    const edge = graph.connect('a', 'b', { attributes: { id: 'a', source: 'b', target: 'q' } });
    bind(graph, target);
    graph.updateEdge(edge, { id: undefined, source: 'q', target: undefined, parent: 'a' });
    graph.updateVertex('a', { id: undefined, n: 1 });
    setData(target, 'a', { n: 2 });
    expect([nodeIds(target), edges(target), graph.getVertexAttributes('a')]).toMatchObject([
      ['a', 'b'],
      [['a', 'b', { parent: 'a' }]],
      { n: 1 },
    ]);
  });

  it('follows a filtered view', () => {
    const [graph, target] = [createGraph(), create()];
    graph.connect('a', 'b', { attributes: { kind: 'rail' } });
    bind(new FilteredGraph(graph, { vertex: (_, { hidden }) => !hidden }), target);
    graph.updateVertex('b', { hidden: true });
    expect(nodeIds(target)).toEqual(['a']);
    graph.updateVertex('b', { hidden: undefined, label: 'B' });
    expect([nodeData(target, 'b'), edges(target)]).toEqual([
      { label: 'B' },
      [['a', 'b', { kind: 'rail', weight: 1 }]],
    ]);
  });

  it('wraps each write in around, with the number of removals', () => {
    const [graph, target, log] = [createGraph(), create(), []];
    graph.connect('a', 'b');
    bind(graph, target, {
      around(apply, { removals }) {
        const before = nodeIds(target).length;
        apply();
        log.push([removals, before, nodeIds(target).length]);
      },
    });
    graph.connect('b', 'c');
    graph.removeVertex('b');
    expect(log).toEqual([
      [0, 0, 2],
      [0, 2, 3],
      [3, 3, 2],
    ]);
  });

  it('loses nothing if around puts a write off or throws', () => {
    const [graph, target, waiting] = [createGraph(), create(), []];
    const around = vi.fn((apply) => waiting.push(apply));
    bind(graph, target, { around });
    graph.connect('a', 'b');
    around.mockImplementationOnce(() => null.x);
    expect(() => graph.connect('b', 'c')).toThrow(TypeError);
    graph.removeVertex('a');
    expect(nodeIds(target)).toEqual([]);
    for (const apply of waiting) apply();
    expect([nodeIds(target), edges(target)]).toEqual([['b', 'c'], [['b', 'c', { weight: 1 }]]]);
  });

  it.each([
    ['events', (events) => events],
    ['sets of vertices', map(({ vertices }) => vertices)],
    ['single vertices', mergeMap(({ vertices }) => [...vertices])],
    ['undefined', map(() => undefined)],
  ])("refreshes on an inspector's %s, in one write", (_, operator) => {
    const [graph, target] = [createGraph(), create()];
    for (const [from, to] of ['ab', 'bc', 'de']) graph.connect(from.repeat(2), to.repeat(2));
    const inspector = new ConnectivityInspector(graph);
    const groupOf = (vertex) => inspector.componentIdOf(vertex);
    const around = vi.fn((apply) => apply());
    const refreshOn = inspector.events$.pipe(operator);
    bind(graph, target, { vertexData: (vertex) => ({ group: groupOf(vertex) }), refreshOn, around });
    for (const edit of [() => graph.connect('cc', 'dd'), () => graph.removeVertex('cc')]) {
      around.mockClear();
      edit();
      expect(nodeIds(target).map((id) => nodeData(target, id).group)).toEqual(nodeIds(target).map(groupOf));
      expect(around).toHaveBeenCalledTimes(2);
    }
  });

  it('refreshes only the named vertices, after the batch, until it is stopped', () => {
    const [graph, target, refreshOn] = [createGraph({ vertexKey: ({ id }) => id }), create(), new Subject()];
    graph.connect({ id: 'a' }, { id: 'b' });
    const vertexData = vi.fn((vertex) => ({ degree: graph.degreeOf(vertex) }));
    const stop = bind(graph, target, { vertexData, refreshOn });
    vertexData.mockClear();
    const refused = () => {
      graph.connect({ id: 'a' }, { id: 'c' });
      refreshOn.next([{ id: 'a' }, { id: 'c' }, { id: 'unknown' }]);
      throw new RangeError();
    };
    expect(() => graph.batch(refused)).toThrow(RangeError);
    expect([vertexData.mock.calls, nodeData(target, 'a')]).toEqual([[[{ id: 'a' }]], { degree: 1 }]);
    stop();
    expect(refreshOn.observed).toBe(false);
  });

  it("asks edgeData too for undefined, and reports an error as a listener's", () => {
    const [onListenerError, target, color] = [vi.fn(), create(), new BehaviorSubject('red')];
    const graph = createGraph({ onListenerError });
    graph.connect('a', 'b');
    const edgeData = () => ({ color: color.value.toUpperCase() });
    bind(graph, target, { edgeData, refreshOn: color.pipe(map(() => undefined)) });
    color.next(null);
    color.next('blue');
    expect([onListenerError.mock.calls, edges(target)[0][2].color]).toEqual([
      [[expect.any(TypeError)]],
      'BLUE',
    ]);
  });

  it.each(['vertexId', 'vertexData', 'edgeData', 'around', 'refreshOn'])('checks %s at once', (name) => {
    expect(() => bind(createGraph(), create(), { [name]: 'label' })).toThrow(InvalidArgumentError);
    expect(() => bind(createGraph(), create(), { [name]: undefined })).not.toThrow();
  });
});
