export { applyChanges } from './apply-changes';
export type { EdgeChange, EdgeWeightChange, GraphChange, VertexChange } from './changes/change';
export { invertChanges } from './changes/read-changes';
export { DefaultListenableGraph } from './default-listenable-graph';
export { isListenable } from './emitting-graph';
export { GraphHistory, type GraphHistoryOptions, type HistoryState } from './history/graph-history';
export type {
  GraphEventMap,
  GraphListener,
  GraphListenerOptions,
  ListenableGraph,
  ListenableGraphOptions,
  ListenOptions,
  VertexSetListener,
} from './listenable-graph';
