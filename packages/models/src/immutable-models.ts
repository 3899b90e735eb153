import { checkModel } from './base-model';
import { collapsed, Graph, Network } from './graph-and-network';
import { type Backing, backingOf, copyNetwork, copyPairs, frozen, type PairBacking } from './store/backing';
import { OrderedStore } from './store/ordered-store';
import { ValueGraph } from './value-graph';

function frozenPairs<N>(model: object): PairBacking<N> {
  const { graph, settings } = backingOf<PairBacking<N>>('copyOf', model);
  return copyPairs(graph, frozen(settings));
}

/** A `Graph` that never changes. */
export class ImmutableGraph<N> extends Graph<N> {
  // Keeps a mutable graph from passing for this type.
  declare private readonly immutable: true;

  /** An immutable copy, or the graph itself if it is one. */
  static copyOf<N>(graph: Graph<N>): ImmutableGraph<N> {
    checkModel('ImmutableGraph.copyOf', graph instanceof Graph, graph, 'Graph');
    return graph instanceof ImmutableGraph ? graph : new ImmutableGraph(frozenPairs(graph));
  }
}

/** A `ValueGraph` that never changes. */
export class ImmutableValueGraph<N, V> extends ValueGraph<N, V> {
  /** An immutable copy, or the graph itself if it is one. */
  static copyOf<N, V>(graph: ValueGraph<N, V>): ImmutableValueGraph<N, V> {
    checkModel('ImmutableValueGraph.copyOf', graph instanceof ValueGraph, graph, 'ValueGraph');
    return graph instanceof ImmutableValueGraph ? graph : new ImmutableValueGraph(frozenPairs(graph));
  }

  /** The same graph without the values. */
  override asGraph(): ImmutableGraph<N> {
    return new ImmutableGraph(backingOf('asGraph', this));
  }
}

/** A `Network` that never changes. */
export class ImmutableNetwork<N, E> extends Network<N, E> {
  /** An immutable copy, or the network itself if it is one. */
  static copyOf<N, E>(network: Network<N, E>): ImmutableNetwork<N, E> {
    checkModel('ImmutableNetwork.copyOf', network instanceof Network, network, 'Network');
    if (network instanceof ImmutableNetwork) return network;
    const { graph, settings } = backingOf<Backing<N, E>>('copyOf', network);
    // In a view of a graph, any equal pair names an edge, and so it must in the copy.
    return new ImmutableNetwork(
      graph instanceof OrderedStore ? copyNetwork(graph, frozen(settings)) : frozenPairs(network),
    );
  }

  /** The same network with parallel edges as one. */
  override asGraph(): ImmutableGraph<N> {
    return new ImmutableGraph(collapsed(this));
  }
}
