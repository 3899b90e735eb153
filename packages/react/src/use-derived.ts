import type { ConnectivityInspector } from '@livegraph/connectivity';
import type { SetView } from '@livegraph/core';
import type { GraphHistory, HistoryState } from '@livegraph/listenable';
import { useCallback, useMemo, useSyncExternalStore } from 'react';

interface Stream {
  subscribe(next: () => void): { unsubscribe(): void };
}

/** Reads a value again whenever the stream emits. */
function useReading<T>(stream: Stream, read: () => T): T {
  const subscribe = useCallback(
    (onChange: () => void) => {
      const subscription = stream.subscribe(onChange);
      return () => subscription.unsubscribe();
    },
    [stream],
  );
  return useSyncExternalStore(subscribe, read, read);
}

/** The connected components. The component renders only when one of them changes. */
export function useComponents<V, E>(inspector: ConnectivityInspector<V, E>): readonly SetView<V>[] {
  return useReading(inspector.events$, () => inspector.connectedSets());
}

/** Whether there is a step to undo or redo. The component renders only when that changes. */
export function useGraphHistory<V, E>(history: GraphHistory<V, E>): HistoryState {
  const canUndo = useReading(history.state$, () => history.canUndo);
  const canRedo = useReading(history.state$, () => history.canRedo);
  return useMemo(() => ({ canUndo, canRedo }), [canUndo, canRedo]);
}
