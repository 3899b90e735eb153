import { DefaultGraph } from '@livegraph/core';
import { DefaultListenableGraph } from '@livegraph/listenable';
import { graphContract, IS_MUTATING, KINDS, nameOf, writable } from '@livegraph/testkit';

for (const kind of IS_MUTATING ? [KINDS[3], KINDS[12]] : KINDS) {
  for (const isHeard of [false, true]) {
    graphContract(`DefaultListenableGraph, ${nameOf(kind)}, ${isHeard ? 'heard' : 'unheard'}`, () => {
      const graph = new DefaultListenableGraph(new DefaultGraph(kind));
      if (isHeard) graph.on('changed', () => {});
      return writable(graph);
    });
  }
}
