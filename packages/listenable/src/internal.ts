// What the other livegraph packages share. It is not public, and may change in any release.
export { atomically } from './apply-changes';
export type { Change } from './changes/change';
export { isAboutVertex, kindOf } from './changes/kinds';
export { Callbacks } from './delivery/callbacks';
export { emptyList } from './delivery/empty-list';
export { LiveValue } from './delivery/live-value';
export { Outbox } from './delivery/outbox';
export { EmittingGraph } from './emitting-graph';
export { LiveIndex } from './indexes/live-index';
export { Numbering } from './indexes/numbering';
export type { BasicListenableGraph } from './listenable-graph';
export { requireChangeSource, settledVersionOf } from './sources/registry';
export { detach, shallowEqual } from './watch/shallow';
export { setWatchable } from './watch/watchable';
