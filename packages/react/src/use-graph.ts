import type { ListenableGraph } from '@livegraph/listenable';
import { detach, requireChangeSource, settledVersionOf, shallowEqual } from '@livegraph/listenable/internal';
import { useCallback, useEffect, useMemo, useRef, useSyncExternalStore } from 'react';

/** The part of a listenable graph, or of a view of one, that `useGraph` needs. */
export type Subscribable = Pick<ListenableGraph<unknown, unknown>, 'version'> & {
  on(type: 'changed', callback: () => void): () => void;
};

/** The graph's version as of its last change set. The component renders once for each change set. */
export function useGraph(graph: Subscribable): number;
/**
 * A value selected from the graph. The component renders only when it differs, which by default is judged
 * shallowly, so the selector may return a fresh array. A live `SetView` comes back as a snapshot.
 */
export function useGraph<G extends Subscribable, T>(
  graph: G,
  selector: (graph: G) => T,
  isEqual?: (a: T, b: T) => boolean,
): T;
export function useGraph<G extends Subscribable>(
  graph: G,
  selector: (graph: G) => unknown = settledVersionOf,
  isEqual: (a: unknown, b: unknown) => boolean = shallowEqual,
): unknown {
  if (typeof graph.on !== 'function') requireChangeSource('useGraph', graph);
  const subscribe = useCallback((onChange: () => void) => graph.on('changed', onChange), [graph]);
  const rendered = useRef<{ value: unknown }>(undefined);
  const read = useMemo(() => {
    // An inline selector is new on each render. Starting from the rendered value keeps its identity stable.
    let latest = rendered.current;
    let version: number | undefined;
    return () => {
      if (latest && version === settledVersionOf(graph)) return latest.value;
      const value = detach(selector(graph));
      if (!latest || !isEqual(latest.value, value)) latest = { value };
      version = settledVersionOf(graph);
      return latest.value;
    };
  }, [graph, selector, isEqual]);
  const value = useSyncExternalStore(subscribe, read, read);
  useEffect(() => {
    rendered.current = { value };
  }, [value]);
  return value;
}
