import { CascadeLimitError, UnsupportedOperationError } from '@livegraph/core';
import { IS_MUTATING } from '@livegraph/testkit';
import { config } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { caught, create, fail, record, recordSets } from './helpers';

describe('order', () => {
  it('calls the second of three listeners after the first unsubscribes itself', () => {
    const { graph } = create();
    const calls = [];
    const stop = graph.on('vertexAdded', () => calls.push(1) && stop());
    graph.on('vertexAdded', () => calls.push(2));
    graph.on('vertexAdded', () => calls.push(3));
    graph.connect('a', 'b');
    expect(calls).toEqual([1, 2, 3, 2, 3]);
  });

  it('queues what a listener does behind the event that it answers', () => {
    const { graph } = create();
    graph.on('vertexAdded', ({ vertex }) => graph.removeVertex(vertex));
    const [heard, sets] = [record(graph), recordSets(graph)];
    graph.addVertex('a');
    expect([heard, sets]).toEqual([
      ['+a', '-a'],
      ['+a', '-a'],
    ]);
  });

  it('skips a listener removed during delivery, and spares one added then the earlier changes', () => {
    const { graph } = create();
    let late;
    graph.once('vertexAdded', () => {
      stop();
      graph.addVertex('before');
      late = [record(graph), recordSets(graph)];
      graph.addVertex('after');
    });
    const stop = graph.on('vertexAdded', fail);
    graph.connect('a', 'b');
    expect(late).toEqual([['+after'], ['+after']]);
  });
});

describe('listeners that throw', () => {
  it('stop no other, and are rethrown with the change in place', () => {
    const { graph } = create();
    graph.on('vertexAdded', ({ vertex }) => fail(vertex));
    const heard = record(graph);
    expect(caught(() => graph.addVertex('a')).message).toBe('a');
    const error = caught(() => graph.connect('b', 'c'));
    expect(error).toBeInstanceOf(AggregateError);
    expect(error.errors.map(({ message }) => message)).toEqual(['b', 'c']);
    expect(heard).toEqual(['+a', '+b', '+c', '+bc']);
  });

  it('go to onListenerError, whatever they throw, and its own errors are rethrown', () => {
    const onListenerError = vi.fn((error) => error === 'b' && fail('handler'));
    const { graph } = create({ onListenerError });
    graph.on('vertexAdded', ({ vertex }) => {
      throw vertex === 'a' ? undefined : vertex;
    });
    graph.addVertex('a');
    expect(() => graph.addVertex('b')).toThrow('handler');
    expect(onListenerError.mock.calls).toEqual([[undefined], ['b']]);
  });

  it("go RxJS's way in a subscriber", async () => {
    const { graph } = create();
    const reported = new Promise((resolve) => {
      config.onUnhandledError = resolve;
    });
    graph.events$.subscribe(() => fail('rx'));
    graph.addVertex('a');
    expect((await reported).message).toBe('rx');
    config.onUnhandledError = null;
  });

  it('can catch the refusal of their own call', () => {
    const { graph } = create();
    const errors = [];
    graph.on('vertexAdded', () => errors.push(caught(() => graph.addEdge('x', 'y')).code));
    graph.addVertex('a');
    expect(errors).toEqual(['NO_SUCH_VERTEX']);
  });
});

describe('cascades', () => {
  it('end at the limit with one error, all that was applied delivered, and a fresh count next time', () => {
    const { graph } = create({ maxCascade: 10 });
    let next = 0;
    for (let count = 0; count < 2; count++) graph.on('vertexAdded', () => graph.addVertex(next++));
    const heard = record(graph);
    for (const [start, size] of [
      ['first', 13],
      ['second', 26],
    ]) {
      expect(caught(() => graph.addVertex(start))).toBeInstanceOf(CascadeLimitError);
      expect([graph.vertexSet().size, heard.length]).toEqual([size, size]);
    }
  });

  it('are reported even if the listener swallows the refusal', () => {
    const onListenerError = vi.fn();
    const { graph } = create({ maxCascade: 0, onListenerError });
    graph.on('vertexAdded', ({ vertex }) => {
      try {
        graph.addVertex(vertex + 1);
      } catch {}
    });
    graph.addVertex(0);
    expect(onListenerError.mock.calls.map(([error]) => error.message)).toEqual([
      expect.stringContaining('maxCascade'),
    ]);
  });

  it.skipIf(IS_MUTATING)('end at a million by default, without recursion', () => {
    const { graph } = create();
    graph.on('vertexAdded', ({ vertex }) => graph.addVertex(vertex + 1));
    expect(() => graph.addVertex(0)).toThrow(CascadeLimitError);
    expect(graph.vertexSet().size).toBe(1_000_002);
  });

  const inSecondAnswer = (action, graphOptions = {}) => {
    const { graph } = create({ maxCascade: 0 }, { vertexSupplier: () => 'new', ...graphOptions });
    graph.connect('a', 'b', { edge: 'ab' });
    graph.addVertex('c');
    graph.on('vertexAdded', ({ vertex }) => (vertex === 0 ? graph.addVertex(1) : action(graph)));
    return graph;
  };

  it.each([
    (graph) => graph.addVertex(),
    (graph) => graph.addEdge('b', 'a'),
    (graph) => graph.addEdge('a', 'b', 'parallel'),
    (graph) => graph.connect('b', 'a'),
    (graph) => graph.connect('b', 'z'),
    (graph) => graph.setEdgeWeight('ab', 2),
    (graph) => graph.removeEdge('ab'),
    (graph) => graph.removeVertex('c'),
  ])('count %s', (action) => {
    const graph = inSecondAnswer(action, { allowsMultipleEdges: true });
    expect(() => graph.addVertex(0)).toThrow(CascadeLimitError);
    expect(String(graph)).toBe('([a, b, c, 0, 1], [ab=(a,b)])');
  });

  it('count neither direct answers nor calls that change nothing', () => {
    const graph = inSecondAnswer((inner) => {
      inner.addVertex('a');
      inner.addEdge('a', 'b');
      inner.connect('b', 'a', { edge: 'ab' });
      inner.setEdgeWeight('ab', 1);
      inner.removeVertex('z');
    });
    expect(graph.addVertex(0)).toBe(true);
  });
});

describe('immediate listeners', () => {
  it('hear each change as it is applied, before the others, and a rollback as the inverse', () => {
    const { graph } = create();
    const calls = [];
    graph.on('vertexAdded', () => calls.push('ordinary'));
    graph.addGraphListener({ vertexAdded: () => calls.push(graph.vertexSet().size) }, { immediate: true });
    graph.connect('a', 'b');
    expect(calls).toEqual([1, 2, 'ordinary', 'ordinary']);
    const heard = record(graph, { immediate: true });
    caught(() => graph.batch(() => graph.removeVertex('a') && fail()));
    expect(heard).toEqual(['-ab', '-a', '+a', '+ab']);
  });

  it('may not change the graph, though onListenerError may', () => {
    const errors = [];
    const { graph } = create({ onListenerError: (error) => errors.push(error) && graph.addEdge('a', 'a') });
    graph.addGraphListener({ vertexAdded: () => graph.clear() }, { immediate: true });
    graph.batch(() => graph.addVertex('a') && expect(errors).toEqual([]));
    expect(errors).toEqual([expect.any(UnsupportedOperationError)]);
    expect(String(graph)).toBe('([a], [(a,a)])');
  });

  it('are not called once removed, even for the current change', () => {
    const { graph } = create();
    const second = { vertexAdded: vi.fn() };
    graph.addGraphListener({ vertexAdded: () => graph.removeGraphListener(second) }, { immediate: true });
    graph.addGraphListener(second, { immediate: true });
    graph.addVertex('a');
    expect(second.vertexAdded).not.toHaveBeenCalled();
  });
});

it('rethrows what onListenerError throws for a cascade', () => {
  const runAway = (onListenerError) => {
    const { graph } = create({ maxCascade: 3, onListenerError });
    graph.on('vertexAdded', ({ vertex }) => graph.addVertex(vertex + 1));
    return () => graph.addVertex(0);
  };
  const rethrow = (error) => {
    throw error;
  };
  expect(runAway(rethrow)).toThrow(CascadeLimitError);
  const failOtherwise = () => fail('handler');
  expect(runAway(failOtherwise)).toThrow('handler');
});

it('does not report again that onListenerError was itself refused a change', () => {
  const onListenerError = vi.fn((error) => error.message === 'late' && graph.addVertex('log'));
  const { graph } = create({ maxCascade: 3, onListenerError });
  graph.on('vertexAdded', ({ vertex }) => graph.addVertex(vertex + 1));
  graph.on('vertexAdded', ({ vertex }) => vertex === 4 && fail('late'));
  graph.addVertex(0);
  expect([onListenerError.mock.calls.length, graph.containsVertex('log')]).toEqual([2, false]);
});
