import { type Graph as CoreGraph, InvalidArgumentError, type SetView } from '@livegraph/core';
import { describe, Printable, preview, textOf } from '@livegraph/core/internal';
import type { ElementOrder } from './element-order';
import type { EndpointPair } from './endpoint-pair';
import { fits } from './pairs';
import { type Backing, setBacking } from './store/backing';

/** Refuses an argument that is not the expected kind of model. */
export function checkModel(method: string, isExpected: boolean, model: unknown, expected: string): void {
  if (isExpected) return;
  const given = model instanceof BaseModel ? `this ${model.constructor.name}` : describe(model);
  throw new InvalidArgumentError(
    `${method}: ${given} is not a ${expected}. Pass one, made with its builder.`,
  );
}

/**
 * What all three models share. `E` is the edge type: a pair, or in a network the user's own.
 * Sets are live, and a method that takes one node throws `NoSuchVertexError` for an unknown one.
 */
export abstract class BaseModel<N, E> extends Printable {
  readonly #backing: Backing<N, E>;
  readonly #graph: CoreGraph<N, E>;

  /** Use a builder. The backing is typed loosely to keep it out of the published types. @hidden */
  constructor(backing: object) {
    super();
    this.#backing = backing as Backing<N, E>;
    this.#graph = this.#backing.graph;
    setBacking(this, backing);
  }

  /** Whether edges have a direction. */
  isDirected(): boolean {
    return this.#backing.settings.directed;
  }

  /** Whether an edge may join a node to itself. */
  allowsSelfLoops(): boolean {
    return this.#backing.settings.allowsSelfLoops;
  }

  /** The order of `nodes`. */
  nodeOrder(): ElementOrder<N> {
    return this.#backing.settings.nodeOrder;
  }

  /** The promised order of a node's edges and neighbours. */
  incidentEdgeOrder(): ElementOrder<N> {
    return this.#backing.settings.incidentEdgeOrder;
  }

  /** All nodes. */
  nodes(): SetView<N> {
    return this.#graph.vertexSet();
  }

  /** All edges. */
  edges(): SetView<E> {
    return this.#graph.edgeSet();
  }

  /** The nodes that share an edge with this one. */
  adjacentNodes(node: N): SetView<N> {
    return this.#graph.neighborsOf(node);
  }

  /** The nodes with an edge to this one. */
  predecessors(node: N): SetView<N> {
    return this.#graph.predecessorsOf(node);
  }

  /** The nodes that one edge from this one reaches. */
  successors(node: N): SetView<N> {
    return this.#graph.successorsOf(node);
  }

  /** The edges that touch the node. */
  incidentEdges(node: N): SetView<E> {
    return this.#graph.edgesOf(node);
  }

  /** How many edge ends touch the node. A self-loop counts twice. */
  degree(node: N): number {
    return this.#graph.degreeOf(node);
  }

  /** How many edges enter the node; its degree if undirected. */
  inDegree(node: N): number {
    return this.#graph.inDegreeOf(node);
  }

  /** How many edges leave the node; its degree if undirected. */
  outDegree(node: N): number {
    return this.#graph.outDegreeOf(node);
  }

  /** Whether an edge leads from `nodeU` to `nodeV`. Unknown nodes give false. */
  hasEdgeConnecting(nodeU: N, nodeV: N): boolean;
  /** Whether an edge has these ends. A pair whose ordering differs from the graph's gives false. */
  hasEdgeConnecting(endpoints: EndpointPair<N>): boolean;
  hasEdgeConnecting(...args: [N, N] | [EndpointPair<N>]): boolean {
    if (args.length === 2) return this.#graph.containsEdge(...args);
    return fits<N>(this.isDirected(), args[0]) && this.#graph.containsEdge(args[0].nodeU(), args[0].nodeV());
  }

  /** Whether `other` is the same kind of model with the same direction and content, in any order. */
  abstract equals(other: unknown): boolean;

  /** The settings, nodes and edges. */
  override toString(): string {
    return this.#format(Infinity);
  }

  /** The settings as `toString` shows them. */
  protected formatSettings(): string {
    return `isDirected: ${this.isDirected()}, allowsSelfLoops: ${this.allowsSelfLoops()}`;
  }

  /** Lists the edges, given a function that joins their texts. */
  protected abstract formatEdges(list: (show: (edge: E) => string) => string): string;

  protected summarize(): string {
    return `${this.constructor.name}(${this.#format(undefined)})`;
  }

  #format(limit: number | undefined): string {
    const nodes = preview(this.nodes(), this.nodes().size, textOf, limit);
    const edges = this.formatEdges((show) => preview(this.edges(), this.edges().size, show, limit));
    return `${this.formatSettings()}, nodes: [${nodes}], edges: ${edges}`;
  }
}
