// What the other livegraph packages share. It is not public, and may change in any release.
export * from './checks';
export { copyGraph } from './copy-graph';
export { SlottedEdge } from './default-edge';
export { describe, preview, textOf } from './describe';
export { ForwardingGraph, readOnly } from './forwarding-graph';
export type { Maybe } from './graph';
export { type OptionsWithEdgeSupplier, optionsLike } from './graph-options';
export * from './identity';
export { Printable } from './printable';
export { DerivedSet } from './sets/derived-set';
export { AbstractSetView } from './sets/set-view';
export { SnapshotSet } from './sets/snapshot-set';
export { EdgeSet, VertexSet } from './sets/whole-graph-sets';
export { grown, NO_CELLS, PairTable } from './storage/pair-table';
export { VertexTable } from './storage/vertex-table';
export { defaultVertexId } from './vertex-id';
