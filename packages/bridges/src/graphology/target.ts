/**
 * The part of a graphology `Graph` that the bridge uses. Spelled out, so that these types need no other package.
 * A stand-in may leave out the optional members, and then gets `undefined` for data that is no longer given.
 */
export interface GraphologyTarget {
  readonly type: 'directed' | 'undirected' | 'mixed';
  readonly multi: boolean;
  readonly allowSelfLoops: boolean;
  readonly size?: number;
  hasNode(key: string): boolean;
  hasEdge(key: string): boolean;
  edges(source?: string, target?: string): string[];
  isDirected(key: string): boolean;
  source(key: string): string;
  target(key: string): string;
  getNodeAttributes(key: string): object;
  getEdgeAttributes?(key: string): object;
  addNode(key: string, attributes?: object): unknown;
  mergeNodeAttributes(key: string, attributes: object): unknown;
  removeNodeAttribute?(key: string, name: PropertyKey): unknown;
  addDirectedEdgeWithKey(key: string, source: string, target: string, attributes?: object): unknown;
  addUndirectedEdgeWithKey(key: string, source: string, target: string, attributes?: object): unknown;
  mergeEdgeAttributes(key: string, attributes: object): unknown;
  removeEdgeAttribute?(key: string, name: PropertyKey): unknown;
  dropNode(key: string): void;
  dropEdge(key: string): void;
}
