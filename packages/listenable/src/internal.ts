// What the other livegraph packages share. It is not public, and may change in any release.

export { allowUsing } from './allow-using';
export { atomically } from './apply-changes';
export { type Change, copyChange } from './changes/change';
export { isAboutVertex, kindOf } from './changes/kinds';
export { Callbacks } from './delivery/callbacks';
export { Dispatcher } from './delivery/dispatcher';
export { emptyList } from './delivery/empty-list';
export { LiveValue } from './delivery/live-value';
export { Outbox } from './delivery/outbox';
export { EmittingGraph } from './emitting-graph';
export { isGroupOpen } from './history/graph-history';
export { Past } from './history/past';
export { type IndexState, LiveIndex } from './indexes/live-index';
export { Numbering } from './indexes/numbering';
export type { BasicListenableGraph, Transactional } from './listenable-graph';
export type { Follower, Following } from './sources/change-source';
export { DerivedGraph } from './sources/derived-graph';
export { requireChangeSource, setChangeSource, settledVersionOf, sourceBehind } from './sources/registry';
export { Journal, type Mark } from './transaction/journal';
export { checkSynchronous } from './transaction/synchronous';
export { Selection } from './watch/selection';
export { isRebuilt, shallowEqual } from './watch/shallow';
export { type Callback, elementTarget, sourceTarget, type Target } from './watch/targets';
export type { WatchSource } from './watch/watch';
export { setWatchable, type Watchable } from './watch/watchable';
