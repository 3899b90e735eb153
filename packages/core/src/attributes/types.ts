import type { ConnectOptions } from '../graph';

/** An element's attributes: frozen, and the same object until they change. Any of them may be missing. */
export type Attributes<A> = [A] extends [never] ? Readonly<Record<never, never>> : Readonly<Partial<A>>;

/** Attributes to set. One that is `undefined` is deleted, and one that is left out stays as it is. */
export type AttributePatch<A> = { readonly [Name in keyof A]?: A[Name] | undefined };

/** The options of `connect` in a graph whose edges have the attributes `A`. */
export type ConnectOptionsWith<E, A> = ConnectOptions<E> &
  ([A] extends [never] ? unknown : { readonly attributes?: AttributePatch<A> | undefined });

/** The key of a member that exists only as a type. */
export declare const attributeTypes: unique symbol;

/** Lets TypeScript infer a graph's attribute types. Nothing stands behind it at run time. */
export interface Attributed<VA, EA> {
  readonly [attributeTypes]?: { readonly vertex: VA; readonly edge: EA };
}

/** Attributes as the library handles them, whatever their declared type. */
export type AttributeRecord = Readonly<Record<string, unknown>>;

/** The options of `connect` as the library handles them. */
export interface AnyConnectOptions<E> extends ConnectOptions<E> {
  readonly attributes?: AttributeRecord | undefined;
}

/** What a graph that holds attributes has besides the members of `Graph`. */
export interface AttributeMethods<V, E> {
  getVertexAttributes(vertex: V): AttributeRecord;
  getEdgeAttributes(edge: E): AttributeRecord;
  updateVertex(vertex: V, patch: AttributeRecord): boolean;
  updateEdge(edge: E, patch: AttributeRecord): boolean;
}
