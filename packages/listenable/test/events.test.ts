import { getEventListeners } from 'node:events';
import { GraphDelegator, graphsEqual, InvalidArgumentError } from '@livegraph/core';
import { DefaultListenableGraph, isListenable } from '@livegraph/listenable';
import { EndpointPair, GraphBuilder, MutableGraphAdapter } from '@livegraph/models';
import { fromEvent } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { brief, create, fail, listenerOf, record, recordSets } from './helpers';

describe('one event for each real change', () => {
  it('reports a supplied vertex once', () => {
    const { graph } = create({}, { vertexSupplier: () => 'v' });
    const heard = record(graph);
    expect(graph.addVertex()).toBe('v');
    expect(heard).toEqual(['+v']);
  });

  it('reports connect as one set, with the weight already in edgeAdded', () => {
    const { graph } = create();
    const changed = vi.fn();
    graph.on('changed', changed);
    const edge = graph.connect('a', 'b', { weight: 7 });
    expect(changed.mock.calls).toStrictEqual([
      [
        [
          { type: 'vertexAdded', vertex: 'a' },
          { type: 'vertexAdded', vertex: 'b' },
          { type: 'edgeAdded', edge, source: 'a', target: 'b', weight: 7 },
        ],
      ],
    ]);
  });

  it('reports each edge once when vertices repeat, after the whole call is applied', () => {
    const { graph } = create();
    graph.connect('a', 'b');
    graph.connect('a', 'a');
    const heard = record(graph);
    const sizes = [];
    graph.on('edgeRemoved', () => sizes.push(graph.vertexSet().size));
    graph.removeAllVertices(['a', 'b', 'a']);
    expect([heard, sizes]).toEqual([
      ['-ab', '-aa', '-a', '-b'],
      [0, 0],
    ]);
  });

  it("carries the edge's own ends and the stored vertices", () => {
    const { graph } = create({}, { directed: false, vertexKey: (vertex) => vertex.id });
    const [a, b] = [{ id: 'a' }, { id: 'b' }];
    const edge = graph.connect(a, b);
    const events = [];
    graph.events$.subscribe((event) => events.push(event));
    graph.setEdgeWeight({ id: 'b' }, { id: 'a' }, 2);
    graph.removeEdge({ id: 'b' }, { id: 'a' });
    graph.removeVertex({ id: 'a' });
    expect(events[0]).toEqual({
      type: 'edgeWeightUpdated',
      edge,
      source: a,
      target: b,
      weight: 2,
      previousWeight: 1,
    });
    for (const stored of [events[0].source, events[1].source, events[2].vertex]) expect(stored).toBe(a);
  });

  it('gives the supplier stored vertices, and adds no endpoint if it repeats an edge', () => {
    const edgeSupplier = vi.fn(() => 'same');
    const { graph } = create({}, { vertexKey: (vertex) => vertex.toLowerCase(), edgeSupplier });
    graph.addVertex('A');
    const heard = record(graph, { immediate: true });
    expect([graph.connect('a', 'b'), graph.connect('c', 'B')]).toEqual(['same', undefined]);
    expect(edgeSupplier.mock.calls.join(' ')).toBe('A,b c,b');
    expect(heard).toEqual(['+b', '+Ab']);
  });

  it('says nothing of changes made on the backing graph', () => {
    const { graph, backing } = create();
    const heard = record(graph);
    backing.addVertex('a');
    expect([heard, graph.containsVertex('a'), graph.version]).toEqual([[], true, 1]);
  });
});

describe('ways to listen', () => {
  it('has on, once, off and signals, which leave nothing behind', () => {
    const { graph } = create();
    const [on, once, off, aborted, never] = Array.from({ length: 5 }, () => vi.fn());
    const [controller, lasting] = [new AbortController(), new AbortController()];
    graph.on('vertexAdded', on);
    graph.once('vertexAdded', once, { signal: lasting.signal });
    graph.on('vertexAdded', off);
    graph.on('vertexRemoved', off);
    graph.on('vertexAdded', aborted, { signal: controller.signal });
    graph.on('vertexAdded', never, { signal: AbortSignal.abort() });
    graph.connect('a', 'b');
    graph.off('vertexAdded', off);
    controller.abort();
    graph.addVertex('c');
    graph.removeVertex('c');
    expect([on, once, off, aborted, never].map((fn) => fn.mock.calls.length)).toEqual([3, 1, 3, 2, 0]);
    expect(getEventListeners(lasting.signal, 'abort')).toEqual([]);
  });

  it('adds a listener object once, calls it as a method, and removes it', () => {
    const { graph } = create();
    const whole = {
      heard: [],
      ...listenerOf(function (event) {
        this.heard.push(brief(event));
      }),
    };
    const vertices = { ...whole, heard: [] };
    for (let times = 0; times < 2; times++) {
      graph.addGraphListener(whole);
      graph.addVertexSetListener(vertices);
    }
    graph.addGraphListener({});
    graph.connect('a', 'a');
    graph.removeGraphListener(whole);
    graph.removeVertexSetListener(vertices);
    graph.removeGraphListener({});
    graph.addVertex('b');
    graph.addGraphListener(whole);
    graph.addVertex('c');
    expect([whole.heard, vertices.heard]).toEqual([['+a', '+aa', '+c'], ['+a']]);
  });

  it('has streams, and works with fromEvent', () => {
    const { graph } = create();
    const streams = [
      graph.events$,
      graph.vertexEvents$,
      graph.edgeEvents$,
      graph.changes$,
      fromEvent(graph, 'edgeAdded'),
    ];
    const heard = streams.map(() => []);
    const subscriptions = streams.map((stream, i) =>
      stream.subscribe((x) => heard[i].push([x].flat().map(brief).join())),
    );
    graph.connect('a', 'a');
    graph.setEdgeWeight('a', 'a', 2);
    for (const subscription of subscriptions) subscription.unsubscribe();
    graph.connect('b', 'b');
    expect(heard).toEqual([['+a', '+aa', '=aa'], ['+a'], ['+aa', '=aa'], ['+a,+aa', '=aa'], ['+aa']]);
    expect(graph.events$).toBe(streams[0]);
  });

  it('gives each changed listener an array of its own', () => {
    const { graph } = create();
    graph.on('changed', (changes) => changes.reverse());
    const sets = recordSets(graph);
    graph.connect('a', 'b');
    expect(sets).toEqual(['+a +b +ab']);
  });

  it('names the mistake in a bad call', () => {
    const { graph, backing } = create();
    expect(() => graph.on('nodeAdded', () => {})).toThrow(/"nodeAdded".*vertexAdded, vertexRemoved/);
    expect(() => graph.on('changed')).toThrow(/Pass a function/);
    for (const listener of [() => {}, null])
      expect(() => graph.addGraphListener(listener)).toThrow(/use on\(\)/);
    expect(() => new DefaultListenableGraph(graph)).toThrow(/already listenable/);
    expect(() => new DefaultListenableGraph({})).toThrow(/not a graph/);
    for (const options of [{ maxCascade: -1 }, { onListenerError: 'log' }]) {
      expect(() => new DefaultListenableGraph(backing, options)).toThrow(InvalidArgumentError);
    }
    expect([isListenable(graph), isListenable(backing)]).toEqual([true, false]);
  });
});

describe('reuseEvents', () => {
  it('shares events with callbacks and listener objects only', () => {
    const graph = new DefaultListenableGraph(create().backing, true);
    const [shared, seen, streamed, sets, immediate] = [new Set(), [], [], [], []];
    graph.on('edgeAdded', (event) => shared.add(event));
    graph.addGraphListener(listenerOf((event) => shared.add(event) && seen.push({ ...event })));
    graph.events$.subscribe((event) => streamed.push(event));
    graph.on('changed', (changes) => sets.push(...changes));
    graph.addGraphListener(
      listenerOf((event) => immediate.push(event)),
      { immediate: true },
    );
    graph.addVertex('a');
    graph.connect('a', 'b');
    graph.setEdgeWeight('a', 'b', 0);
    graph.setEdgeWeight('a', 'b', 3);
    graph.removeEdge('a', 'b');
    graph.addEdge('b', 'a');
    graph.removeVertex('a');
    expect(shared.size).toBe(2);
    expect(seen.map(brief)).toEqual(['+a', '+b', '+ab', '=ab', '=ab', '-ab', '+ba', '-ba', '-a']);
    expect([seen[4].previousWeight, 'previousWeight' in seen[5]]).toEqual([0, false]);
    for (const kept of [streamed, sets, immediate]) expect(kept).toStrictEqual(seen);
  });

  it('can be switched, and is off at first', () => {
    const { graph } = create();
    const events = new Set();
    graph.on('vertexAdded', (event) => events.add(event));
    graph.connect('a', 'b');
    expect([graph.isReuseEvents(), events.size]).toEqual([false, 2]);
    graph.setReuseEvents(true);
    graph.connect('c', 'd');
    expect([graph.isReuseEvents(), events.size]).toEqual([true, 3]);
  });
});

it.each([false, true])('clones the graph and its options but no listener (delegator: %s)', (isDelegated) => {
  const { backing } = create();
  const onListenerError = vi.fn();
  const graph = new DefaultListenableGraph(isDelegated ? new GraphDelegator(backing) : backing, {
    onListenerError,
  });
  graph.connect('a', 'b', { weight: 2 });
  graph.setReuseEvents(true);
  const heard = record(graph);
  const clone = graph.clone();
  expect([graphsEqual(graph, clone), clone.isReuseEvents()]).toEqual([true, true]);
  clone.on('changed', () => null.x);
  clone.clear();
  expect([heard, graph.edgeSet().size, onListenerError.mock.calls.length]).toEqual([[], 1, 1]);
});

describe('what a backing graph does', () => {
  it('is silent when a weight stays the same', () => {
    const { graph } = create();
    const edge = graph.connect('a', 'b', { weight: 2 });
    const heard = record(graph);
    graph.setEdgeWeight(edge, 2);
    expect(heard).toEqual([]);
  });

  it('reports a given edge, and clears edges in their order before any vertex', () => {
    const { graph } = create();
    graph.connect('b', 'c');
    graph.addVertex('a');
    const heard = record(graph);
    graph.addEdge('a', 'b', 'ab');
    graph.connect('c', 'a');
    expect([graph.removeAllVertices(['z']), graph.removeAllEdges(['z'])]).toEqual([false, false]);
    graph.clear();
    expect(heard.join(' ')).toBe('+ab +ca -bc -ab -ca -b -c -a');
  });

  it('is silent about a removal that it declines', () => {
    const backing = new (class extends GraphDelegator {
      removeEdge = () => false;
      removeVertex = () => false;
    })(create().backing);
    const graph = new DefaultListenableGraph(backing);
    graph.connect('a', 'b');
    const heard = record(graph);
    expect([graph.removeEdge('a', 'b'), graph.removeVertex('a'), heard]).toEqual([undefined, false, []]);
  });

  it('takes back an edge that it cannot describe', () => {
    const backing = new (class extends GraphDelegator {
      getEdgeWeight = () => fail('no weight');
    })(create().backing);
    const graph = new DefaultListenableGraph(backing);
    const heard = record(graph);
    expect(() => graph.connect('a', 'b')).toThrow('no weight');
    expect([graph.vertexSet().size, graph.edgeSet().size, heard]).toEqual([0, 0, []]);
  });
});

it('carries the stored edge when an equal one was given', () => {
  const graph = new DefaultListenableGraph(new MutableGraphAdapter(GraphBuilder.undirected().build()));
  for (const vertex of 'ab') graph.addVertex(vertex);
  const added = vi.fn();
  graph.on('edgeAdded', added);
  graph.addEdge('a', 'b', EndpointPair.unordered('b', 'a'));
  expect(added.mock.calls[0][0].edge).toBe(graph.getEdge('a', 'b'));
});
