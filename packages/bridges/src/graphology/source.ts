/** The events of a graphology graph that are about its nodes and edges. */
export type GraphologyEvent =
  | `${'node' | 'edge'}${'Added' | 'Dropped' | 'AttributesUpdated'}`
  | `each${'Node' | 'Edge'}AttributesUpdated`
  | 'cleared'
  | 'edgesCleared';

/**
 * The part of a graphology `Graph` that `followGraphology` reads, with the types of its node and edge attributes.
 * Spelled out, so that these types need no other package.
 */
export interface GraphologySource<VA, EA> {
  readonly type: 'directed' | 'undirected' | 'mixed';
  readonly multi: boolean;
  readonly allowSelfLoops: boolean;
  nodes(): string[];
  edges(): string[];
  hasNode(key: string): boolean;
  hasEdge(key: string): boolean;
  source(key: string): string;
  target(key: string): string;
  getNodeAttributes(key: string): VA;
  getEdgeAttributes(key: string): EA;
  on(event: GraphologyEvent, listener: (payload?: unknown) => void): unknown;
  removeListener(event: GraphologyEvent, listener: (payload?: unknown) => void): unknown;
}
