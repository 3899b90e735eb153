/** The data of a node or edge in a target. */
export type ElementData = Record<string, unknown>;

/** Options of `bindCytoscape` and `bindGraphology`. */
export interface BridgeOptions<V, E> {
  /** The node's id. By default it is the vertex, or its key, as a string. */
  readonly vertexId?: (vertex: V) => string | number;
  /** Further data for the node, read when the vertex is added. */
  readonly vertexData?: (vertex: V) => object | undefined;
  /** Further data for the edge, read when it is added or its weight changes. `weight` is always set. */
  readonly edgeData?: (edge: E) => object | undefined;
}

/** An edge in a target. */
export interface Link {
  readonly id: string;
  readonly source: string;
  readonly target: string;
}

/** What to do to a target, in this order. A put adds the element, or updates the one with its id. */
export interface Patch {
  readonly dropEdges: string[];
  readonly dropNodes: string[];
  readonly putNodes: { id: string; data: ElementData }[];
  readonly putEdges: (Link & { data: ElementData; edge: unknown })[];
}

/** A library's graph, reduced to what a mirror needs. */
export interface Port {
  /** The function that the user called, for messages. */
  readonly method: string;
  /** The library's own object, under which what was put there is remembered. */
  readonly target: object;
  /** Whether a node or an edge has this id. */
  has(id: string): boolean;
  /** The edges that could stand for edges of the graph. */
  links(): Link[];
  /** Says what is wrong with a node id, if anything. A bridge's own edge with that id is moved out of the way. */
  objectionTo(id: string, isOwnEdge: boolean): string | undefined;
  apply(patch: Patch): void;
}
