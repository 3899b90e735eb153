import type { BasicListenableGraph } from '@livegraph/listenable/internal';
import { type Change, requireChangeSource } from '@livegraph/listenable/internal';
import { netEffect } from './difference';
import { Mirror, OUT_OF_STEP } from './mirror';
import type { BridgeOptions, Port } from './port';

/** Copies the graph into the target and keeps it in step. Returns the function that stops it. */
export function bind<V, E, VA, EA>(
  graph: BasicListenableGraph<V, E, VA, EA>,
  port: Port,
  options: BridgeOptions<V, E>,
): () => void {
  const { journal } = requireChangeSource(port.method, graph);
  let mirror: Mirror<V, E> | undefined;
  let unsubscribe: (() => void) | undefined;

  const copyAll = (): void => {
    // The copy includes changes still waiting for delivery, and a new subscription skips just those. It is made
    // first because the target's own listeners may change the graph during the copy.
    unsubscribe?.();
    unsubscribe = graph.on('changed', (changes) => {
      const current = mirror;
      mirror = undefined;
      try {
        current?.update(netEffect(changes as Change<V, E>[]));
        mirror = current;
      } catch (error) {
        if (error !== OUT_OF_STEP) throw error;
      }
      if (!mirror) copyAll();
    });
    mirror = new Mirror(graph, port, options);
  };

  try {
    // Delivery waits for the first copy, so that answers to it arrive when there is a mirror to apply them to.
    journal.transact(copyAll);
  } catch (error) {
    unsubscribe?.();
    throw error;
  }
  return () => unsubscribe?.();
}
