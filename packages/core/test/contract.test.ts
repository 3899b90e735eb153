import { DefaultGraph, GraphDelegator } from '@livegraph/core';
import { graphContract, KINDS, nameOf, writable } from '@livegraph/testkit';

for (const kind of KINDS) {
  graphContract(`DefaultGraph, ${nameOf(kind)}`, () => writable(new DefaultGraph(kind)));
  graphContract(`GraphDelegator, ${nameOf(kind)}`, () =>
    writable(new GraphDelegator(new DefaultGraph(kind))),
  );
}
graphContract('DefaultGraph with a key and a supplier', () =>
  writable(new DefaultGraph({ vertexKey: (vertex) => `key ${vertex}`, edgeSupplier: () => ({}) })),
);
