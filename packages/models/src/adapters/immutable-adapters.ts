import type { ReadonlyGraph } from '@livegraph/core';
import { checkFunction, ForwardingGraph } from '@livegraph/core/internal';
import { checkModel } from '../base-model';
import type { EndpointPair } from '../endpoint-pair';
import { Graph, Network } from '../graph-and-network';
import { type Backing, backingOf, type PairBacking } from '../store/backing';
import { ValueGraph } from '../value-graph';
import { PairGraph } from './pair-graph';

/** Refuses every write. */
abstract class ReadOnlyAdapter<N, E> extends ForwardingGraph<N, E> {
  protected constructor(graph: ReadonlyGraph<N, E>) {
    super(graph, { retype: () => ({ modifiable: false }) });
  }

  /** The adapter itself, since nothing can be changed through it. */
  clone(): this {
    return this;
  }
}

/** An `ImmutableGraph`, or any other `Graph`, as a read-only core graph whose edges are pairs. */
export class ImmutableGraphAdapter<N> extends ReadOnlyAdapter<N, EndpointPair<N>> {
  constructor(graph: Graph<N>) {
    checkModel('ImmutableGraphAdapter', graph instanceof Graph, graph, 'Graph');
    super(backingOf<PairBacking<N>>('ImmutableGraphAdapter', graph).graph);
  }
}

/** An `ImmutableValueGraph`, or any other `ValueGraph`, as a read-only core graph with weights from its values. */
export class ImmutableValueGraphAdapter<N, V> extends ReadOnlyAdapter<N, EndpointPair<N>> {
  constructor(valueGraph: ValueGraph<N, V>, toWeight: (value: V) => number);
  /** Takes the arguments of the mutable adapter. The default value is never used. */
  constructor(valueGraph: ValueGraph<N, V>, defaultValue: V, toWeight: (value: V) => number);
  constructor(valueGraph: ValueGraph<N, V>, ...rest: unknown[]) {
    const name = 'ImmutableValueGraphAdapter';
    const toWeight = rest.at(-1) as (value: V) => number;
    checkModel(name, valueGraph instanceof ValueGraph, valueGraph, 'ValueGraph');
    checkFunction(name, 'toWeight', toWeight);
    super(new PairGraph(backingOf<PairBacking<N>>(name, valueGraph).graph, { toWeight }));
  }
}

/** An `ImmutableNetwork`, or any other `Network`, as a read-only core graph with the same edge objects. */
export class ImmutableNetworkAdapter<N, E> extends ReadOnlyAdapter<N, E> {
  constructor(network: Network<N, E>) {
    checkModel('ImmutableNetworkAdapter', network instanceof Network, network, 'Network');
    super(backingOf<Backing<N, E>>('ImmutableNetworkAdapter', network).graph);
  }
}
