import { DefaultGraph } from '@livegraph/core';
import { DefaultListenableGraph } from '@livegraph/listenable';
import { graphContract, KINDS, nameOf, writable } from '@livegraph/testkit';
import { AsUndirectedGraph, AsUnmodifiableGraph, EdgeReversedGraph } from '@livegraph/views';

const behind = (writer, wrap) => {
  const view = wrap(writer);
  return { read: () => view, writer, isReversed: writer instanceof EdgeReversedGraph };
};

for (const kind of KINDS) {
  const reversed = () => new EdgeReversedGraph(new DefaultListenableGraph(new DefaultGraph(kind)));
  graphContract(`EdgeReversedGraph, ${nameOf(kind)}`, () => ({ ...writable(reversed()), isReversed: true }));
  graphContract(`AsUnmodifiableGraph, ${nameOf(kind)}`, () =>
    behind(new DefaultGraph(kind), (graph) => new AsUnmodifiableGraph(graph)),
  );
  graphContract(`AsUndirectedGraph, ${nameOf(kind)}`, () =>
    behind(new DefaultGraph(kind), (graph) => new AsUndirectedGraph(graph)),
  );
  graphContract(`nested views, ${nameOf(kind)}`, () =>
    behind(reversed(), (graph) => new EdgeReversedGraph(new AsUndirectedGraph(new EdgeReversedGraph(graph)))),
  );
}
