import { contentOf, naiveCopy, recomputeComponents } from '@livegraph/testkit';
import { expect } from 'vitest';

const TYPES = [
  'vertexAdded',
  'vertexRemoved',
  'edgeAdded',
  'edgeRemoved',
  'edgeWeightUpdated',
  'vertexUpdated',
  'edgeUpdated',
];

export const listenerOf = (hear) => Object.fromEntries(TYPES.map((type) => [type, hear]));

const unsubscriber = (subscription) => () => subscription.unsubscribe();

function withListener(graph, hear, options) {
  const listener = listenerOf(hear);
  graph.addGraphListener(listener, options);
  return () => graph.removeGraphListener(listener);
}

export const WAYS_TO_LISTEN = {
  callbacks: (graph, hear) => {
    const stops = TYPES.map((type) => graph.on(type, hear));
    return () => stops.forEach((stop) => stop());
  },
  object: (graph, hear) => withListener(graph, hear),
  immediate: (graph, hear) => withListener(graph, hear, { immediate: true }),
  changed: (graph, hear) => graph.on('changed', (changes) => changes.forEach(hear)),
  stream: (graph, hear) => unsubscriber(graph.events$.subscribe(hear)),
};

/** Runs `hear`, and keeps what it throws for `check`, since the graph would hand it to onListenerError. */
function follower(subscribe, hear, check) {
  const faults = [];
  const stop = subscribe((event) => {
    try {
      hear(event);
    } catch (error) {
      faults.push(error);
    }
  });
  return {
    stop,
    check() {
      if (faults.length > 0) throw faults[0];
      check();
    },
  };
}

/** Reads the graph, subscribes, and rebuilds it from events. */
export function followGraph(graph, way) {
  const copy = naiveCopy(graph);
  return follower(
    (hear) => WAYS_TO_LISTEN[way](graph, hear),
    (event) => copy.replay(event),
    () => expect(contentOf(copy)).toEqual(contentOf(graph)),
  );
}

export const idsOf = (graph, inspector) =>
  new Map([...graph.vertexSet()].map((vertex) => [vertex, inspector.componentIdOf(vertex)]));

/** Keeps a map from vertex to component id from events alone. */
export function followIds(graph, inspector) {
  const ids = idsOf(graph, inspector);
  const hear = ({ type, id, from, into, vertices }) => {
    if (type === 'componentSplit' || type === 'componentCreated')
      expect([...ids.values()]).not.toContain(id ?? into);
    for (const vertex of vertices) {
      expect(ids.get(vertex)).toBe(type === 'componentCreated' ? undefined : (id ?? from));
      if (type === 'componentRemoved') ids.delete(vertex);
      else ids.set(vertex, id ?? into);
    }
  };
  return follower(
    (next) => unsubscriber(inspector.events$.subscribe(next)),
    hear,
    () => expect(idsOf(graph, inspector)).toEqual(ids),
  );
}

export function followCount(inspector) {
  let latest;
  const hear = (count) => {
    expect(count).not.toBe(latest);
    latest = count;
  };
  return follower(
    (next) => unsubscriber(inspector.componentCount$.subscribe(next)),
    hear,
    () => expect(inspector.componentCount).toBe(latest),
  );
}

export function checkComponents(graph, inspector) {
  const canonical = (sets) => sets.map((set) => [...set].sort().join()).sort();
  const expected = recomputeComponents(graph);
  expect(canonical(inspector.connectedSets())).toEqual(canonical(expected));
  expect(new Set(idsOf(graph, inspector).values()).size).toBe(expected.length);
  for (const set of expected) expect(inspector.componentSizeOf(set[0])).toBe(set.length);
}
