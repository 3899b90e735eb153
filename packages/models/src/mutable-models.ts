import { InvalidArgumentError } from '@livegraph/core';
import { checkEnds, checkPresent, describe } from '@livegraph/core/internal';
import type { EndpointPair } from './endpoint-pair';
import { Graph, Network } from './graph-and-network';
import { readEnds } from './pairs';
import { type Backing, backingOf, type PairBacking } from './store/backing';
import { ValueGraph } from './value-graph';

/** A `Graph` that can be changed. A refused call changes nothing. */
export class MutableGraph<N> extends Graph<N> {
  readonly #store = backingOf<PairBacking<N>>('MutableGraph', this).graph;

  /** Adds the node. Returns false if it was already there. */
  addNode(node: N): boolean {
    return this.#store.graph.addVertex(node);
  }

  /** Adds the edge and any missing node. Returns false if it was already there. */
  putEdge(nodeU: N, nodeV: N): boolean;
  /** The same for a pair, whose ordering must be the graph's. */
  putEdge(endpoints: EndpointPair<N>): boolean;
  putEdge(...args: unknown[]): boolean {
    const [u, v] = readEnds<N>('putEdge', this.isDirected(), args);
    return this.#store.put('putEdge', u, v, undefined) !== undefined;
  }

  /** Removes the node and its edges. Returns whether it was there. */
  removeNode(node: N): boolean {
    return this.#store.graph.removeVertex(node);
  }

  /** Removes the edge. Returns whether it was there. */
  removeEdge(nodeU: N, nodeV: N): boolean;
  /** The same for a pair, whose ordering must be the graph's. */
  removeEdge(endpoints: EndpointPair<N>): boolean;
  removeEdge(...args: unknown[]): boolean {
    const [u, v] = readEnds<N>('removeEdge', this.isDirected(), args);
    return this.#store.graph.removeEdge(u, v) !== undefined;
  }
}

/** A `ValueGraph` that can be changed. A refused call changes nothing. */
export class MutableValueGraph<N, V> extends ValueGraph<N, V> {
  readonly #store = backingOf<PairBacking<N>>('MutableValueGraph', this).graph;

  /** Adds the node. Returns false if it was already there. */
  addNode(node: N): boolean {
    return this.#store.graph.addVertex(node);
  }

  /** Sets the edge's value, adding the edge and any missing node. Returns the value that it had before. */
  putEdgeValue(nodeU: N, nodeV: N, value: V): V | undefined;
  /** The same for a pair, whose ordering must be the graph's. */
  putEdgeValue(endpoints: EndpointPair<N>, value: V): V | undefined;
  putEdgeValue(...args: unknown[]): V | undefined {
    const [u, v, value] = readEnds<N, V>('putEdgeValue', this.isDirected(), args, 1);
    checkPresent('putEdgeValue', 'value', value);
    const edge = this.#store.getEdge(u, v);
    const previous = edge && this.edgeValue(edge);
    if (edge) this.#store.setValue(edge, value);
    else this.#store.put('putEdgeValue', u, v, value);
    return previous;
  }

  /** Removes the node and its edges. Returns whether it was there. */
  removeNode(node: N): boolean {
    return this.#store.graph.removeVertex(node);
  }

  /** Removes the edge, and returns the value that it had. */
  removeEdge(nodeU: N, nodeV: N): V | undefined;
  /** The same for a pair, whose ordering must be the graph's. */
  removeEdge(endpoints: EndpointPair<N>): V | undefined;
  removeEdge(...args: unknown[]): V | undefined {
    const [u, v] = readEnds<N>('removeEdge', this.isDirected(), args);
    const value = this.edgeValue(u, v);
    this.#store.graph.removeEdge(u, v);
    return value;
  }
}

/** A `Network` that can be changed. A refused call changes nothing. */
export class MutableNetwork<N, E> extends Network<N, E> {
  readonly #graph = backingOf<Backing<N, E>>('MutableNetwork', this).graph;

  /** Adds the node. Returns false if it was already there. */
  addNode(node: N): boolean {
    return this.#graph.addVertex(node);
  }

  /**
   * Adds the edge and any missing node. Returns false if it already joins these nodes. Refuses an edge that joins
   * others, a forbidden parallel edge and a forbidden self-loop.
   */
  addEdge(nodeU: N, nodeV: N, edge: E): boolean;
  /** The same for a pair, whose ordering must be the network's. */
  addEdge(endpoints: EndpointPair<N>, edge: E): boolean;
  addEdge(...args: unknown[]): boolean {
    const [u, v, edge] = readEnds<N, E>('addEdge', this.isDirected(), args, 1);
    checkPresent('addEdge', 'edge', edge);
    checkEnds('addEdge', this.#graph, u, v);
    if (this.#graph.connect(u, v, { edge }) !== undefined) return true;
    if (this.#graph.getAllEdges(u, v)?.has(edge)) return false;
    throw new InvalidArgumentError(
      this.#graph.containsEdge(edge)
        ? `addEdge: ${describe(edge)} already joins ${this.incidentNodes(edge)}. Remove it first, or use another edge.`
        : `addEdge: ${describe(edge)} would be a second edge from ${describe(u)} to ${describe(v)}. Build the network with allowsParallelEdges(true).`,
    );
  }

  /** Removes the node and its edges. Returns whether it was there. */
  removeNode(node: N): boolean {
    return this.#graph.removeVertex(node);
  }

  /** Removes the edge. Returns whether it was there. */
  removeEdge(edge: E): boolean {
    return this.#graph.removeEdge(edge);
  }
}
