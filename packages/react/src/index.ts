export { useComponents, useGraphHistory } from './use-derived';
export { useGraph } from './use-graph';
export { useGraphEvent } from './use-graph-event';
