/** The part of a Cytoscape.js collection that the bridge uses on many elements at once. */
export interface CytoscapeCollection {
  remove(): unknown;
  move?(location: { parent: string | null }): unknown;
}

/** The part of a Cytoscape.js node or edge that the bridge uses. An unknown id gives one of length 0. */
export interface CytoscapeElement extends CytoscapeCollection {
  readonly length: number;
  id(): string;
  isEdge(): boolean;
  data(): Record<string, unknown>;
  data(values: Record<string, unknown>): unknown;
  position?(): { x: number; y: number };
  isParent?(): boolean;
  children?(): { toArray(): { id(): string }[] };
  edgesWith?(other: unknown): { toArray(): Pick<CytoscapeElement, 'id' | 'data'>[] };
}

/**
 * The part of a Cytoscape.js `Core` that the bridge uses. Spelled out, so that these types need no other package.
 * A stand-in may leave out the optional members, and goes without positions, nesting and bulk removal.
 */
export interface CytoscapeTarget {
  getElementById(id: string): CytoscapeElement;
  edges(): { toArray(): CytoscapeElement[] };
  add(elements: { group: 'nodes' | 'edges'; data: { id: string } }[]): unknown;
  batch(edit: () => void): void;
  destroyed(): boolean;
  collection?(elements: unknown): CytoscapeCollection;
  on?(event: 'destroy', handler: () => void): unknown;
  off?(event: 'destroy', handler: () => void): unknown;
}
