import type { AttributeRecord } from '@livegraph/core/internal';

/** The data of a node or edge. A port copies it, since targets write to what they are given. */
export type ElementData = AttributeRecord;

/** Where a node is. A coordinate that the target does not hold is left out. */
export type Position = Readonly<Partial<Record<'x' | 'y', unknown>>>;

/** An edge in a target. */
export interface Link {
  readonly id: string;
  readonly source: string;
  readonly target: string;
}

/** Adds an element with `data`. If it is there, it gets just these `names`, and loses those that `data` lacks. */
export interface Put {
  readonly id: string;
  readonly data: ElementData;
  readonly names: readonly string[];
}

/** A put of a node, with where to add it if it has been there before. */
export interface NodePut extends Put {
  readonly position: Position | undefined;
}

/** A put of an edge. Both ends are in the target by its turn. */
export interface EdgePut extends Put, Link {
  readonly directed: boolean;
}

/** What to do to a target, in this order. What is to be dropped may be gone already. */
export interface Patch {
  readonly dropEdges: string[];
  readonly dropNodes: string[];
  readonly putNodes: NodePut[];
  readonly putEdges: EdgePut[];
}

/** A library's graph, reduced to what bridges need. All bridges into one target share one. */
export interface Port {
  /** The function that the user called, for messages. */
  readonly method: string;
  /** The names under which the target keeps a node's position among its data, if it does. */
  readonly positionNames: readonly (keyof Position)[];
  hasNode(id: string): boolean;
  hasEdge(id: string): boolean;
  /** How many edges it has, from a target where counting is much cheaper than `linksBetween`. */
  countEdges?(): number | undefined;
  /** The edge with this id, if it could stand for an edge of this kind. */
  linkOf(id: string, directed: boolean): Link | undefined;
  /** The edges that join two of its nodes, either way round, and could stand for an edge of this kind. */
  linksBetween(source: string, target: string, directed: boolean): Link[];
  positionOf(id: string): Position;
  /** Says what is wrong with a node id, if anything. A bridge's own edge with that id is moved out of the way. */
  objectionTo(id: string, isOwnEdge: boolean): string | undefined;
  apply(patch: Patch): void;
  isDestroyed?(): boolean;
  /** Returns the function that unsubscribes. */
  onDestroy?(callback: () => void): () => void;
}

/** Sets an own property, where assigning `__proto__` would set the prototype. */
export function define(data: object, name: string, value: unknown): void {
  Object.defineProperty(data, name, { value, writable: true, enumerable: true, configurable: true });
}

/** Whether the edge is between these two nodes, either way round. */
export function joins({ source, target }: Link, one: string, other: string): boolean {
  return (source === one && target === other) || (source === other && target === one);
}
