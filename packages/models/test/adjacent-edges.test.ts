import { StaleViewError } from '@livegraph/core';
import { EndpointPair, GraphBuilder, NetworkBuilder } from '@livegraph/models';
import { seededRandom } from '@livegraph/testkit';
import { describe, expect, it } from 'vitest';

const NODES = 5;

describe.each(['directed', 'undirected'])('in a network that is %s', (direction) => {
  /** A random network, beside a plain map of its edges from which the right answers are worked out. */
  function start(seed) {
    const random = seededRandom(seed);
    const network = NetworkBuilder[direction]().allowsParallelEdges(true).allowsSelfLoops(true).build();
    const ends = new Map();
    let serial = 0;
    const add = () => {
      ends.set(serial, [random(NODES), random(NODES)]);
      network.addEdge(...ends.get(serial), serial++);
    };
    // Edge 0, whose neighbours are asked for, stays.
    const remove = () => {
      const edge = 1 + random(serial);
      ends.delete(edge);
      network.removeEdge(edge);
    };
    const at = (node) => [...ends.keys()].filter((edge) => edge !== 0 && ends.get(edge).includes(node));
    for (let count = 0; count < 12; count++) add();
    return {
      adjacent: network.adjacentEdges(0),
      expected: () => [...new Set(ends.get(0).flatMap(at))],
      change: () => (random(2) ? add() : remove()),
    };
  }

  it('keeps its order, size and members through changes', () => {
    const candidates = Array.from({ length: 40 }, (_, index) => index);
    for (let seed = 0; seed < 50; seed++) {
      const { adjacent, expected, change } = start(seed);
      for (let step = 0; step < 20; step++, change()) {
        expect([[...adjacent], adjacent.size, candidates.filter((edge) => adjacent.has(edge))]).toEqual([
          expected(),
          expected().length,
          expected().sort((a, b) => a - b),
        ]);
      }
    }
  });

  it('skips what a loop removes, and reaches what it adds at either end', () => {
    for (let seed = 0; seed < 300; seed++) {
      const { adjacent, expected, change } = start(seed);
      const visited = [];
      for (const edge of adjacent) {
        expect(expected()).toContain(edge);
        expect(visited).not.toContain(edge);
        if (visited.push(edge) < 30) for (let count = 0; count < 2; count++) change();
      }
      expect(expected().filter((edge) => !visited.includes(edge))).toEqual([]);
    }
  });
});

function path(...edges) {
  const network = NetworkBuilder.directed().allowsParallelEdges(true).build();
  for (const edge of edges) network.addEdge(edge[0], edge[1], edge);
  return network;
}

it('is stale while the edge is removed, and for good once a node is', () => {
  const network = path('ab', 'bc');
  const adjacent = network.adjacentEdges('ab');
  const expectStale = () => {
    for (const read of [() => adjacent.size, () => adjacent.has('bc'), () => adjacent.values()])
      expect(read).toThrow(StaleViewError);
  };
  network.removeEdge('ab');
  expectStale();
  network.addEdge('a', 'b', 'ab');
  expect([...adjacent]).toEqual(['bc']);
  network.removeNode('a');
  network.addEdge('a', 'b', 'ab');
  expectStale();
});

it('lets a loop go on after it removes the edge and one of its nodes', () => {
  const network = path('ab', 'xa', 'ya', 'bc');
  const visited = [];
  for (const edge of network.adjacentEdges('ab')) {
    visited.push(edge);
    network.removeNode('a');
  }
  expect(visited).toEqual(['xa', 'bc']);
});

it('takes any equal pair where edges are pairs', () => {
  const network = path('ab', 'ab2', 'ba', 'bc', 'cd');
  const graph = GraphBuilder.directed().build();
  for (const edge of network.edges()) graph.putEdge(edge[0], edge[1]);
  for (const view of [graph.asNetwork(), network.asGraph().asNetwork()]) {
    const adjacent = view.adjacentEdges(EndpointPair.ordered('a', 'b'));
    const members = ['ab', 'ba', 'bc', 'cd'].filter(([u, v]) => adjacent.has(EndpointPair.ordered(u, v)));
    expect([[...adjacent].map((pair) => [...pair].join('')), members, adjacent.size]).toEqual([
      ['ba', 'bc'],
      ['ba', 'bc'],
      2,
    ]);
  }
});

it('answers has and size without going through the edges', () => {
  // Going through a view's edges looks up the key of each one's ends.
  const keysTaken = (spokes) => {
    let count = 0;
    const nodeKey = (node) => {
      count++;
      return node;
    };
    const network = NetworkBuilder.directed().allowsParallelEdges(true).nodeKey(nodeKey).build();
    for (let spoke = 1; spoke <= spokes; spoke++) network.addEdge(0, spoke, spoke);
    const view = network.asGraph().asNetwork();
    const adjacent = view.adjacentEdges(EndpointPair.ordered(0, 1));
    count = 0;
    const answers = [adjacent.size, adjacent.has(EndpointPair.ordered(0, spokes))];
    return { count, answers };
  };
  expect(keysTaken(1000)).toEqual({ count: keysTaken(10).count, answers: [999, true] });
});
