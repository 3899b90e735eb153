// @vitest-environment jsdom
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { ConnectivityInspector } from '@livegraph/connectivity';
import { DefaultGraph } from '@livegraph/core';
import { DefaultListenableGraph, GraphHistory } from '@livegraph/listenable';
import { Outbox } from '@livegraph/listenable/internal';
import { AsUnmodifiableGraph } from '@livegraph/views';
import { afterEach, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

// React 19 is installed for this package, and React 18 for the test kit.
describe.each([
  ['19', 'react'],
  ['18', 'testkit'],
])('React %s', (major, home) => {
  const load = createRequire(resolve(`packages/${home}/package.json`));
  const { act, createElement, StrictMode, version } = load('react');
  const hooks = {};
  let graph;
  let consoleError;

  beforeAll(async () => {
    expect(version.split('.')[0]).toBe(major);
    vi.doMock('react', () => load('react'));
    for (const file of ['use-graph', 'use-graph-event', 'use-derived']) {
      Object.assign(hooks, await import(/* @vite-ignore */ `../src/${file}.ts?react=${major}`));
    }
  });
  beforeEach(() => {
    graph = new DefaultListenableGraph(
      new DefaultGraph({ vertexKey: (vertex) => String(vertex).toLowerCase() }),
    );
    consoleError = vi.spyOn(console, 'error');
  });
  afterEach(() => {
    expect(consoleError).not.toHaveBeenCalled();
    vi.restoreAllMocks();
  });

  /** Mounts a component that calls `useValue`, and lists what that returned in each render. */
  function mount(useValue, wrap = (element) => element) {
    const values = [];
    const Probe = (props) => void values.push(useValue(props));
    const root = load('react-dom/client').createRoot(document.createElement('div'));
    const render = (props) => act(() => root.render(wrap(createElement(Probe, props))));
    render({});
    return { values, render, unmount: () => act(() => root.unmount()) };
  }
  const edit = (action) => act(() => void action());

  it('lets allows be asked while rendering', () => {
    graph.addVertex('a');
    const inspector = new ConnectivityInspector(graph);
    const { values } = mount(() => [
      hooks.useGraph(graph),
      hooks.useGraph(graph, (each) => [...each.vertexSet()].map((id) => ({ id }))).length,
      hooks.useComponents(inspector).length,
      graph.allows(() => graph.connect('a', 'b')),
    ]);
    edit(() => graph.connect('a', 'b'));
    expect(values.map((value) => value.slice(1))).toEqual([
      [1, 1, true],
      [2, 1, false],
    ]);
    expect(values[0][0]).toBe(1);
  });

  it('renders once for a batch of 1,000 changes', () => {
    const view = new AsUnmodifiableGraph(graph);
    const { values } = mount(() => hooks.useGraph(view));
    edit(() =>
      graph.batch(() => {
        for (let vertex = 0; vertex < 1000; vertex++) graph.addVertex(vertex);
      }),
    );
    expect(values).toEqual([0, 1000]);
  });

  it('renders only when the selection differs, and keeps its identity', () => {
    graph.connect('a', 'b');
    const { values, render } = mount(() => hooks.useGraph(graph, (g) => [...g.successorsOf('a')]));
    const custom = mount(() =>
      hooks.useGraph(
        graph,
        (g) => g.edgeSet().size,
        () => true,
      ),
    );
    edit(() => graph.connect('b', 'c'));
    expect(values.length).toBe(1);
    render({});
    edit(() => graph.connect('a', 'c'));
    expect([values, values[0] === values[1], custom.values]).toEqual([[['b'], ['b'], ['b', 'c']], true, [1]]);
  });

  it('takes snapshots of live sets, also inside an object', () => {
    const direct = mount(() => hooks.useGraph(graph, (g) => g.vertexSet()));
    const nested = mount(() => hooks.useGraph(graph, (g) => ({ all: g.vertexSet() })).all);
    edit(() => graph.addVertex('a'));
    edit(() => graph.addEdge('a', 'a'));
    for (const { values } of [direct, nested])
      expect(values.map((set) => [set.size, set.has('A')])).toEqual([
        [0, false],
        [1, true],
      ]);
  });

  it('follows the graph prop, and calls the latest handler', () => {
    const other = graph.clone();
    const heard = [];
    const { values, render } = mount(({ source = graph, tag = 'first' }) => {
      hooks.useGraphEvent(source, 'vertexAdded', ({ vertex }) => heard.push(`${tag} ${vertex}`));
      return hooks.useGraph(source, (g) => [...g.vertexSet()].join());
    });
    render({ tag: 'second' });
    edit(() => graph.addVertex('a'));
    render({ source: other });
    edit(() => graph.addVertex('b') && other.addVertex('c'));
    expect([values, heard]).toEqual([
      ['', '', 'a', '', 'c'],
      ['second a', 'first c'],
    ]);
  });

  it('says what to wrap for a plain graph', () => {
    for (const hook of [hooks.useGraph, hooks.useGraphEvent])
      expect(() => hook(new DefaultGraph())).toThrow(/DefaultListenableGraph/);
  });

  it('follows components and history', () => {
    const [inspector, history] = [new ConnectivityInspector(graph), new GraphHistory(graph)];
    const components = mount(() =>
      hooks
        .useComponents(inspector)
        .map((set) => [...set].join(''))
        .join(),
    );
    const flags = mount(() => Object.values(hooks.useGraphHistory(history)).join());
    edit(() => graph.connect('a', 'b'));
    edit(() => graph.connect('b', 'a'));
    edit(() => graph.connect('b', 'c'));
    edit(() => history.undo());
    expect([components.values, flags.values]).toEqual([
      ['', 'ab', 'abc', 'ab'],
      ['false,false', 'true,false', 'true,true'],
    ]);
  });

  it('leaves no listener behind on the server, or after StrictMode', () => {
    const subscribe = vi.spyOn(Outbox.prototype, 'subscribe');
    const [inspector, history] = [new ConnectivityInspector(graph), new GraphHistory(graph)];
    graph.addVertex('a');
    const useAll = () => {
      hooks.useGraphEvent(graph, 'changed', () => {});
      return `${hooks.useGraph(graph)} ${hooks.useComponents(inspector).length} ${hooks.useGraphHistory(history).canUndo}`;
    };
    expect(load('react-dom/server').renderToString(createElement(useAll))).toBe('1 1 true');
    expect(subscribe).not.toHaveBeenCalled();
    const { unmount } = mount(useAll, (element) => createElement(StrictMode, null, element));
    const listening = () => [...new Set(subscribe.mock.contexts)].map((topic) => topic.hasSubscribers);
    expect(listening()).toEqual([true, true, true]);
    unmount();
    expect(listening()).toEqual([false, false, false]);
  });
});
