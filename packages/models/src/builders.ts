import { BaseBuilder, defaults, settingsOf } from './base-builder';
import type { ElementOrder } from './element-order';
import type { Graph, Network } from './graph-and-network';
import {
  ImmutableGraphBuilder,
  ImmutableNetworkBuilder,
  ImmutableValueGraphBuilder,
} from './immutable-builders';
import { MutableGraph, MutableNetwork, MutableValueGraph } from './mutable-models';
import { newPairBacking } from './store/backing';
import { OrderedStore } from './store/ordered-store';
import type { ValueGraph } from './value-graph';

/** Makes a `Graph`. Give the node type to `directed<N>()`, or to `build<N>()`. */
export class GraphBuilder<N = unknown> extends BaseBuilder<N, never> {
  /** A builder of directed graphs. */
  static directed<N = unknown>(): GraphBuilder<N> {
    return new GraphBuilder<N>(defaults(true));
  }

  /** A builder of undirected graphs. */
  static undirected<N = unknown>(): GraphBuilder<N> {
    return new GraphBuilder<N>(defaults(false));
  }

  /** A builder with the graph's settings, and none of its content. */
  static from<N>(graph: Graph<N>): GraphBuilder<N> {
    return new GraphBuilder<N>(settingsOf(graph));
  }

  /** A new, empty graph. */
  build<N1 extends N = N>(): MutableGraph<N1> {
    return new MutableGraph(newPairBacking(this.settings));
  }

  /** A builder that takes content, and builds an immutable graph. */
  immutable<N1 extends N = N>(): ImmutableGraphBuilder<N1> {
    return new ImmutableGraphBuilder(this.build<N1>());
  }
}

/** Makes a `ValueGraph`. Give the types to `directed<N, V>()`, or to `build<N, V>()`. */
export class ValueGraphBuilder<N = unknown, V = unknown> extends BaseBuilder<N, never> {
  /** A builder of directed value graphs. */
  static directed<N = unknown, V = unknown>(): ValueGraphBuilder<N, V> {
    return new ValueGraphBuilder<N, V>(defaults(true));
  }

  /** A builder of undirected value graphs. */
  static undirected<N = unknown, V = unknown>(): ValueGraphBuilder<N, V> {
    return new ValueGraphBuilder<N, V>(defaults(false));
  }

  /** A builder with the graph's settings, and none of its content. */
  static from<N, V>(graph: ValueGraph<N, V>): ValueGraphBuilder<N, V> {
    return new ValueGraphBuilder<N, V>(settingsOf(graph));
  }

  /** A new, empty value graph. */
  build<N1 extends N = N, V1 extends V = V>(): MutableValueGraph<N1, V1> {
    return new MutableValueGraph(newPairBacking(this.settings));
  }

  /** A builder that takes content, and builds an immutable value graph. */
  immutable<N1 extends N = N, V1 extends V = V>(): ImmutableValueGraphBuilder<N1, V1> {
    return new ImmutableValueGraphBuilder(this.build<N1, V1>());
  }
}

/** Makes a `Network`. Give the types to `directed<N, E>()`, or to `build<N, E>()`. */
export class NetworkBuilder<N = unknown, E = unknown> extends BaseBuilder<N, E> {
  /** A builder of directed networks. */
  static directed<N = unknown, E = unknown>(): NetworkBuilder<N, E> {
    return new NetworkBuilder<N, E>(defaults(true));
  }

  /** A builder of undirected networks. */
  static undirected<N = unknown, E = unknown>(): NetworkBuilder<N, E> {
    return new NetworkBuilder<N, E>(defaults(false));
  }

  /** A builder with the network's settings, and none of its content. */
  static from<N, E>(network: Network<N, E>): NetworkBuilder<N, E> {
    return new NetworkBuilder<N, E>(settingsOf(network));
  }

  /** Whether several edges may join the same nodes. Defaults to false. */
  allowsParallelEdges(allowsParallelEdges: boolean): this {
    return this.setFlag('allowsParallelEdges', allowsParallelEdges);
  }

  /** The order of `edges()`. Defaults to insertion order. */
  edgeOrder(order: ElementOrder<E>): this {
    return this.setOrder('edgeOrder', order);
  }

  /** A new, empty network. */
  build<N1 extends N = N, E1 extends E = E>(): MutableNetwork<N1, E1> {
    return new MutableNetwork({ settings: this.settings, graph: new OrderedStore(this.settings) });
  }

  /** A builder that takes content, and builds an immutable network. */
  immutable<N1 extends N = N, E1 extends E = E>(): ImmutableNetworkBuilder<N1, E1> {
    return new ImmutableNetworkBuilder(this.build<N1, E1>());
  }
}
