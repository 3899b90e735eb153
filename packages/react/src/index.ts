'use client';

export { useComponents, useGraphHistory } from './use-derived';
export { useDisposable } from './use-disposable';
export { useGraph } from './use-graph';
export { useGraphEvent } from './use-graph-event';
export { useEdge, useLive, useVertex } from './use-watches';
