// What the other livegraph packages share. It is not public, and may change in any release.
export { atomically } from './apply-changes';
export { isVertexChange } from './changes';
export { Callbacks } from './delivery/callbacks';
export { Dispatcher } from './delivery/dispatcher';
export { emptyList } from './delivery/empty-list';
export { LiveValue } from './delivery/live-value';
export { Topic } from './delivery/topic';
export { EmittingGraph } from './emitting-graph';
export { originOf, requireOrigin } from './origin';
export type { Journal, Observer } from './transaction/journal';
