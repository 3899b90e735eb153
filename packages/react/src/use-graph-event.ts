import type { GraphEventMap } from '@livegraph/listenable';
import type { BasicListenableGraph } from '@livegraph/listenable/internal';
import { requireChangeSource } from '@livegraph/listenable/internal';
import { useEffect, useInsertionEffect, useRef } from 'react';

/** Calls the latest `handler` for each event of this type while the component is mounted. It causes no render. */
export function useGraphEvent<V, E, K extends keyof GraphEventMap<V, E, VA, EA>, VA = never, EA = never>(
  graph: BasicListenableGraph<V, E, VA, EA>,
  type: K,
  handler: (event: GraphEventMap<V, E, VA, EA>[K]) => void,
): void {
  if (typeof graph.on !== 'function') requireChangeSource('useGraphEvent', graph);
  const latest = useRef(handler);
  // This runs before any effect that could change the graph, and unlike a layout effect is quiet on the server.
  useInsertionEffect(() => {
    latest.current = handler;
  });
  useEffect(() => graph.on(type, (event) => latest.current(event)), [graph, type]);
}
