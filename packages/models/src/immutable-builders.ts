import type { EndpointPair } from './endpoint-pair';
import { ImmutableGraph, ImmutableNetwork, ImmutableValueGraph } from './immutable-models';
import type { MutableGraph, MutableNetwork, MutableValueGraph } from './mutable-models';

/** Collects the content of an immutable model in a mutable one. It can go on after `build`. */
abstract class ContentBuilder<N, M extends { addNode(node: N): boolean }> {
  /** Use `immutable()` on a builder. @hidden */
  constructor(protected readonly draft: M) {}

  /** Adds a node. */
  addNode(node: N): this {
    this.draft.addNode(node);
    return this;
  }
}

/** Builds an {@link ImmutableGraph}. */
export class ImmutableGraphBuilder<N> extends ContentBuilder<N, MutableGraph<N>> {
  /** Adds an edge and any missing node. */
  putEdge(...ends: [nodeU: N, nodeV: N] | [endpoints: EndpointPair<N>]): this {
    this.draft.putEdge(...(ends as [N, N]));
    return this;
  }

  /** The graph as it stands. */
  build(): ImmutableGraph<N> {
    return ImmutableGraph.copyOf(this.draft);
  }
}

/** Builds an {@link ImmutableValueGraph}. */
export class ImmutableValueGraphBuilder<N, V> extends ContentBuilder<N, MutableValueGraph<N, V>> {
  /** Sets an edge's value, adding the edge and any missing node. */
  putEdgeValue(...args: [nodeU: N, nodeV: N, value: V] | [endpoints: EndpointPair<N>, value: V]): this {
    this.draft.putEdgeValue(...(args as [N, N, V]));
    return this;
  }

  /** The graph as it stands. */
  build(): ImmutableValueGraph<N, V> {
    return ImmutableValueGraph.copyOf(this.draft);
  }
}

/** Builds an {@link ImmutableNetwork}. */
export class ImmutableNetworkBuilder<N, E> extends ContentBuilder<N, MutableNetwork<N, E>> {
  /** Adds an edge and any missing node. */
  addEdge(...args: [nodeU: N, nodeV: N, edge: E] | [endpoints: EndpointPair<N>, edge: E]): this {
    this.draft.addEdge(...(args as [N, N, E]));
    return this;
  }

  /** The network as it stands. */
  build(): ImmutableNetwork<N, E> {
    return ImmutableNetwork.copyOf(this.draft);
  }
}
