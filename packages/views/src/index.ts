export { AsUndirectedGraph } from './as-undirected-graph';
export { AsUnmodifiableGraph, AsUnmodifiableGraph as UnmodifiableGraph } from './as-unmodifiable-graph';
export { EdgeReversedGraph } from './edge-reversed-graph';
export { FilteredGraph } from './filtered/filtered-graph';
export type { GraphFilter } from './filtered/graph-filter';
