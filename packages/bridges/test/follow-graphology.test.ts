import { followGraphology } from '@livegraph/bridges';
import { ConnectivityInspector } from '@livegraph/connectivity';
import { InvalidArgumentError, UnsupportedOperationError } from '@livegraph/core';
import { isListenable } from '@livegraph/listenable';
import { recomputeComponents, seededRandom } from '@livegraph/testkit';
import Graphology from 'graphology';
import { expect, it, vi } from 'vitest';

const defined = (data) => Object.fromEntries(Object.entries(data).filter(([, value]) => value !== undefined));
const weightOf = ({ weight }) => (Number.isFinite(weight) ? weight : 1);
const contentOfSource = (source) => [
  new Map(source.mapNodes((key, data) => [key, defined(data)])),
  new Map(source.mapEdges((key, data, from, to) => [key, [from, to, weightOf(data), defined(data)]])),
];
const contentOfGraph = (graph) => [
  new Map([...graph.vertexSet()].map((key) => [key, graph.getVertexAttributes(key)])),
  new Map(
    [...graph.edgeSet()].map((key) => [
      key,
      [
        graph.getEdgeSource(key),
        graph.getEdgeTarget(key),
        graph.getEdgeWeight(key),
        graph.getEdgeAttributes(key),
      ],
    ]),
  ),
];

function randomEdit(source, random) {
  const pick = (list) => list[random(list.length)];
  const value = () => pick([0, 2, 'text', Number.NaN, undefined]);
  const name = () => pick(['weight', 'color']);
  const data = () => ({ [name()]: value() });
  const [a, b] = [`${random(6)}`, `${random(6)}`];
  const kind = pick(['Node', 'Edge']);
  const key = pick(kind === 'Node' ? source.nodes() : source.edges());
  const direction = pick(
    ['Directed', 'Undirected'].filter((each) => [each.toLowerCase(), 'mixed'].includes(source.type)),
  );
  const connect = () => source[`merge${direction}Edge`](a, b, data());
  pick([
    ...Array(6).fill(connect),
    () => source[`update${direction}Edge`](a, b, data),
    () => source.mergeNode(a, data()),
    () => source.updateNode(a, data),
    () => key && source[`drop${kind}`](key),
    () => key && source[`set${kind}Attribute`](key, name(), value()),
    () => key && source[`remove${kind}Attribute`](key, name()),
    () => key && source[`replace${kind}Attributes`](key, data()),
    () => key && source[`merge${kind}Attributes`](key, data()),
    () => key && source[`update${kind}Attributes`](key, data),
    () => source[`updateEach${kind}Attributes`]((_, old) => Object.assign(old, data())),
    () => source[pick(['clear', 'clearEdges'])](),
  ])();
}

it.each(
  ['directed', 'undirected', 'mixed'].flatMap((type) => [false, true].map((multi) => ({ type, multi }))),
)('equals a $type source, multi: $multi, after any of its events', (options) => {
  const [source, random] = [new Graphology(options), seededRandom(18)];
  for (let step = 0; step < 10; step++) randomEdit(source, random);
  const { graph } = followGraphology(source);
  const inspector = new ConnectivityInspector(graph);
  for (let step = 0; step < 600; step++) {
    randomEdit(source, random);
    expect(contentOfGraph(graph)).toEqual(contentOfSource(source));
    expect(inspector.componentCount).toBe(recomputeComponents(graph).length);
  }
});

it('is followed by an inspector without rebuilds, with one change set for each event', () => {
  const source = new Graphology();
  for (const [from, to] of ['ab', 'cd', 'de']) source.mergeEdge(from, to);
  const { graph } = followGraphology(source);
  const [events, changed] = [[], vi.fn()];
  new ConnectivityInspector(graph).events$.subscribe(({ type }) => events.push(type));
  graph.on('changed', changed);
  source.dropEdge(source.addEdge('b', 'c'));
  source.updateEachNodeAttributes(() => ({ x: 1 }));
  source.updateEachNodeAttributes(() => ({ x: 1 }));
  source.clearEdges();
  // A rebuild would report components as removed and created.
  expect(events).toEqual(['componentsMerged', ...Array(4).fill('componentSplit')]);
  expect(changed.mock.calls.map(([changes]) => changes.length)).toEqual([1, 1, 5, 3]);
});

it('keeps up when listeners on either side edit the source', () => {
  const source = new Graphology({ type: 'directed' });
  source.mergeEdgeWithKey('old', 'a', 'b');
  source.once('cleared', () => source.mergeEdgeWithKey('new', 'a', 'b'));
  source.on('nodeAdded', ({ key }) => key === 'brief' && source.dropNode(key));
  const { graph } = followGraphology(source);
  graph.on('edgeAdded', ({ edge }) => source.setEdgeAttribute(edge, 'weight', 4));
  source.clear();
  source.addNode('brief');
  expect([contentOfGraph(graph), graph.getEdgeWeight('new')]).toEqual([contentOfSource(source), 4]);
});

it("is read-only, leaves the source's attributes writable, and detaches on stop", () => {
  const source = new Graphology();
  source.addNode('a', { n: 1 });
  const { graph, stop } = followGraphology(source);
  expect([isListenable(graph), graph.getType().modifiable]).toEqual([true, false]);
  for (const edit of [
    () => graph.addVertex('b'),
    () => graph.updateVertex('a', {}),
    () => graph.batch(() => {}),
  ]) {
    expect(edit).toThrow(UnsupportedOperationError);
  }
  stop();
  stop();
  source.setNodeAttribute('a', 'n', 2);
  expect([graph.getVertexAttributes('a'), source.eventNames()]).toEqual([{ n: 1 }, []]);
  expect(() => followGraphology(graph)).toThrow(InvalidArgumentError);
});
