import { InvalidArgumentError, type ReadonlyGraph } from '@livegraph/core';
import { defaultVertexId, describe } from '@livegraph/core/internal';
import { type Difference, type EdgeState, wholeGraph } from './difference';
import type { BridgeOptions, Link, Patch, Port } from './port';

/** The ids of what bridges have put in a target, with the edge behind each edge id. All else is the user's own. */
interface Owned {
  readonly nodes: Set<string>;
  readonly edges: Map<string, unknown>;
}

const ownedIn = /* @__PURE__ */ new WeakMap<object, Owned>();

/** Thrown when an event names a vertex that was added unheard. */
export const OUT_OF_STEP: unique symbol = Symbol();

/**
 * Knows which element of a target stands for which vertex and edge, and turns differences into patches.
 * All user code runs before the target is touched. After an error a mirror is spent, and a new one takes over.
 */
export class Mirror<V, E> {
  readonly #graph: ReadonlyGraph<V, E>;
  readonly #port: Port;
  readonly #options: BridgeOptions<V, E>;
  readonly #vertexId: (vertex: V) => string | number;
  readonly #owned: Owned;
  readonly #nodeIds = new Map<V, string>();
  readonly #vertices = new Map<string, V>();
  readonly #links = new Map<E, Link & { weight: number }>();
  #edgeCount = 0;

  /** Copies the graph into the target. It adopts the elements that fit, and drops a bridge's that do not. */
  constructor(graph: ReadonlyGraph<V, E>, port: Port, options: BridgeOptions<V, E>) {
    this.#graph = graph;
    this.#port = port;
    this.#options = options;
    this.#vertexId = options.vertexId ?? defaultVertexId(port.method, graph);
    this.#owned = ownedIn.get(port.target) ?? { nodes: new Set(), edges: new Map() };
    ownedIn.set(port.target, this.#owned);

    const { vertices, edges } = wholeGraph(graph);
    const putNodes = [...vertices.keys()].map((vertex) => this.#addVertex(vertex));
    const adopt = this.#adopter(edges);
    const putEdges = [...edges].map(([edge, state]) => this.#putEdge(edge, state as EdgeState<V>, adopt));
    const kept = new Set(putEdges.map(({ id }) => id));
    const dropEdges = [...this.#owned.edges.keys()].filter((id) => !kept.has(id));
    const dropNodes = [...this.#owned.nodes].filter((id) => !this.#vertices.has(id));
    this.#commit({ dropEdges, dropNodes, putNodes, putEdges });
  }

  update({ vertices, edges }: Difference<V, E>): void {
    const patch: Patch = { dropEdges: [], dropNodes: [], putNodes: [], putEdges: [] };
    const freedIds = [...vertices].flatMap(([vertex, isThere]) =>
      isThere ? [] : this.#removeVertex(vertex),
    );
    for (const [vertex, isThere] of vertices) {
      if (isThere && !this.#nodeIds.has(vertex)) patch.putNodes.push(this.#addVertex(vertex));
    }
    // A new vertex has taken an edge's id. Making a new mirror moves that edge out of the way.
    if (patch.putNodes.some(({ id }) => this.#owned.edges.has(id))) throw OUT_OF_STEP;
    for (const id of freedIds) if (!this.#vertices.has(id)) patch.dropNodes.push(id);
    for (const [edge, state] of edges) {
      const known = this.#links.get(edge);
      const stays =
        known &&
        state &&
        known.source === this.#idOf(state.source) &&
        known.target === this.#idOf(state.target);
      if (known && !stays) {
        patch.dropEdges.push(known.id);
        this.#links.delete(edge);
      }
      if (state && !(stays && known.weight === state.weight)) {
        patch.putEdges.push(this.#putEdge(edge, state, () => (stays ? known.id : undefined)));
      }
    }
    this.#commit(patch);
  }

  #commit(patch: Patch): void {
    const { nodes, edges } = this.#owned;
    // Claimed before and released after, so that nothing is orphaned if the target throws half way.
    for (const { id } of patch.putNodes) nodes.add(id);
    for (const { id, edge } of patch.putEdges) edges.set(id, edge);
    this.#port.apply(patch);
    for (const id of patch.dropEdges) edges.delete(id);
    for (const id of patch.dropNodes) nodes.delete(id);
  }

  #idOf(vertex: V): string {
    const id = this.#nodeIds.get(vertex);
    if (id === undefined) throw OUT_OF_STEP;
    return id;
  }

  #addVertex(vertex: V): Patch['putNodes'][number] {
    const id = String(this.#vertexId(vertex));
    const objection = this.#vertices.has(id)
      ? `is also that of ${describe(this.#vertices.get(id))}`
      : this.#port.objectionTo(id, this.#owned.edges.has(id));
    if (objection) {
      throw new InvalidArgumentError(
        `${this.#port.method}: the id ${describe(id)} of ${describe(vertex)} ${objection}. Set vertexId to give it another.`,
      );
    }
    this.#nodeIds.set(vertex, id);
    this.#vertices.set(id, vertex);
    // A listener may have removed it again, and the user's function may read the graph.
    const data = this.#graph.containsVertex(vertex) ? this.#options.vertexData?.(vertex) : undefined;
    return { id, data: { ...data } };
  }

  #removeVertex(vertex: V): string[] {
    const id = this.#nodeIds.get(vertex);
    if (id === undefined) return [];
    this.#nodeIds.delete(vertex);
    this.#vertices.delete(id);
    return [id];
  }

  #putEdge(
    edge: E,
    state: EdgeState<V>,
    existingId: (edge: E, source: string, target: string) => string | undefined,
  ): Patch['putEdges'][number] {
    const [source, target] = [this.#idOf(state.source), this.#idOf(state.target)];
    const link = {
      id: existingId(edge, source, target) ?? this.#newEdgeId(),
      source,
      target,
      weight: state.weight,
    };
    this.#links.set(edge, link);
    const data = this.#graph.containsEdge(edge) ? this.#options.edgeData?.(edge) : undefined;
    return { ...link, edge, data: { ...data, weight: state.weight } };
  }

  #newEdgeId(): string {
    for (;;) {
      const id = `livegraph-edge-${this.#edgeCount++}`;
      if (!this.#vertices.has(id) && !this.#owned.edges.has(id) && !this.#port.has(id)) return id;
    }
  }

  /** Hands out the target's edges: to the edge that each stood for if that is still there, otherwise by ends. */
  #adopter(
    edges: Difference<V, E>['edges'],
  ): (edge: E, source: string, target: string) => string | undefined {
    const byEdge = new Map<unknown, string>();
    const byEnds = new Map<string, string[]>();
    const endsOf = (source: string, target: string): string => JSON.stringify([source, target]);
    for (const { id, source, target } of this.#port.links()) {
      if (this.#vertices.has(id)) continue;
      const edge = this.#owned.edges.get(id) as E;
      const state = edges.get(edge);
      const ends = endsOf(source, target);
      if (state && ends === endsOf(this.#idOf(state.source), this.#idOf(state.target))) byEdge.set(edge, id);
      else if (!byEnds.get(ends)?.push(id)) byEnds.set(ends, [id]);
    }
    return (edge, source, target) => byEdge.get(edge) ?? byEnds.get(endsOf(source, target))?.pop();
  }
}
