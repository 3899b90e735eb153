// Each of these two is a view of the other, so they share a file rather than import each other.
import { graphsEqual, InvalidArgumentError, type SetView } from '@livegraph/core';
import { noSuchVertex, textOf } from '@livegraph/core/internal';
import { adjacentEdgesOf } from './adjacent-edges';
import { BaseModel } from './base-model';
import { ElementOrder } from './element-order';
import type { EndpointPair } from './endpoint-pair';
import { pairOf, readEnds } from './pairs';
import { type Backing, backingOf, withPairEdges } from './store/backing';
import { OrderedStore } from './store/ordered-store';
import { PairView } from './store/pair-view';

/** The backing of a network, with its edges seen as pairs. */
export function collapsed<N, E>(network: Network<N, E>): Backing<N, EndpointPair<N>> {
  const { settings, graph } = backingOf<Backing<N, E>>('asGraph', network);
  // A network that is itself a view of a graph has pairs for edges already.
  const pairs =
    graph instanceof OrderedStore ? new PairView<N, E>(graph) : (graph as unknown as PairView<N, E>);
  return { settings: withPairEdges(settings), graph: pairs };
}

/** A graph whose edges are no more than their ends. It has no parallel edges. */
export class Graph<N> extends BaseModel<N, EndpointPair<N>> {
  /** A live, read-only view in which each edge is its pair. */
  asNetwork(): Network<N, EndpointPair<N>> {
    return new Network(backingOf('asNetwork', this));
  }

  equals(other: unknown): boolean {
    const graphOf = (model: object) => backingOf<Backing<N, EndpointPair<N>>>('equals', model).graph;
    return other instanceof Graph && graphsEqual(graphOf(this), graphOf(other));
  }

  protected formatEdges(list: (show: (edge: EndpointPair<N>) => string) => string): string {
    return `[${list(String)}]`;
  }
}

/** A graph whose edges are unique objects of their own, and may be parallel. */
export class Network<N, E> extends BaseModel<N, E> {
  readonly #backing = backingOf<Backing<N, E>>('Network', this);

  /** Whether several edges may join the same nodes. */
  allowsParallelEdges(): boolean {
    return this.#backing.settings.allowsParallelEdges;
  }

  /** The order of `edges`. */
  edgeOrder(): ElementOrder<E> {
    return this.#backing.settings.edgeOrder ?? ElementOrder.insertion();
  }

  /** A live, read-only view in which parallel edges are one. */
  asGraph(): Graph<N> {
    return new Graph(collapsed(this));
  }

  /** The edges that enter the node; all that touch it if undirected. */
  inEdges(node: N): SetView<E> {
    return this.#backing.graph.incomingEdgesOf(node);
  }

  /** The edges that leave the node; all that touch it if undirected. */
  outEdges(node: N): SetView<E> {
    return this.#backing.graph.outgoingEdgesOf(node);
  }

  /** The edge's ends. Throws `NoSuchEdgeError` for an unknown edge. */
  incidentNodes(edge: E): EndpointPair<N> {
    const { graph } = this.#backing;
    return pairOf(this.isDirected(), graph.getEdgeSource(edge), graph.getEdgeTarget(edge));
  }

  /** The other edges that share a node with this one. The set is stale while the edge is removed. */
  adjacentEdges(edge: E): SetView<E> {
    return adjacentEdgesOf(this.#backing.graph, edge);
  }

  /** The edges from `nodeU` to `nodeV`. Throws for an unknown node. */
  edgesConnecting(nodeU: N, nodeV: N): SetView<E>;
  /** The edges with these ends. Refuses a pair whose ordering differs from the network's. */
  edgesConnecting(endpoints: EndpointPair<N>): SetView<E>;
  edgesConnecting(...args: unknown[]): SetView<E> {
    return this.#connecting('edgesConnecting', args);
  }

  /** The one edge from `nodeU` to `nodeV`, if any. Throws if there are several. */
  edgeConnecting(nodeU: N, nodeV: N): E | undefined;
  /** The one edge with these ends, if any. Throws if there are several. */
  edgeConnecting(endpoints: EndpointPair<N>): E | undefined;
  edgeConnecting(...args: unknown[]): E | undefined {
    return this.#onlyConnecting('edgeConnecting', args);
  }

  /** The same as `edgeConnecting`: it too gives `undefined` for none. */
  edgeConnectingOrNull(nodeU: N, nodeV: N): E | undefined;
  /** The same as `edgeConnecting`: it too gives `undefined` for none. */
  edgeConnectingOrNull(endpoints: EndpointPair<N>): E | undefined;
  edgeConnectingOrNull(...args: unknown[]): E | undefined {
    return this.#onlyConnecting('edgeConnectingOrNull', args);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof Network) || !graphsEqual(this.#backing.graph, other.#backing.graph)) return false;
    const within = (a: Network<N, E>, b: Network<N, E>): boolean =>
      [...a.edges()].every((edge) => b.edgesConnecting(a.incidentNodes(edge)).has(edge));
    return within(this, other) && within(other, this);
  }

  protected override formatSettings(): string {
    return super.formatSettings().replace(', ', `, allowsParallelEdges: ${this.allowsParallelEdges()}, `);
  }

  protected formatEdges(list: (show: (edge: E) => string) => string): string {
    return `{${list((edge) => `${textOf(edge)}=${this.incidentNodes(edge)}`)}}`;
  }

  #connecting(method: string, args: unknown[]): SetView<E> {
    const [u, v] = readEnds<N>(method, this.isDirected(), args);
    const edges = this.#backing.graph.getAllEdges(u, v);
    if (!edges) throw noSuchVertex(method, this.nodes().has(u) ? v : u);
    return edges;
  }

  #onlyConnecting(method: string, args: unknown[]): E | undefined {
    const edges = this.#connecting(method, args);
    const [first] = edges;
    if (edges.size <= 1) return first;
    throw new InvalidArgumentError(
      `${method}: ${edges.size} edges join ${this.incidentNodes(first)}. Use edgesConnecting.`,
    );
  }
}
