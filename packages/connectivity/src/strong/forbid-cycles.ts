import { UnsupportedOperationError } from '@livegraph/core';
import { cycleError } from '@livegraph/core/internal';
import type { DefaultListenableGraph } from '@livegraph/listenable';
import { type Change, isAboutVertex, kindOf } from '@livegraph/listenable/internal';
import { StrongIndex } from './strong-index';

const METHOD = 'forbidCycles';

const refusal = (cycle: unknown[]): Error =>
  cycleError(METHOD, cycle, 'Leave out the new edge, or remove another of the cycle first');

/**
 * Adds a rule that refuses an edit whose new edge lies on a cycle, with a `CycleError` that lists one. Cycles that
 * are there already stay. Returns the function that lifts the rule.
 */
export function forbidCycles<V, E, VA, EA>(graph: DefaultListenableGraph<V, E, VA, EA>): () => void {
  const index = new StrongIndex(METHOD, graph);
  if (typeof graph.addRule !== 'function') {
    throw new UnsupportedOperationError(
      `${METHOD}: this graph takes no rules. Pass the DefaultListenableGraph itself, as createGraph makes it.`,
    );
  }
  const lift = graph.addRule((changes) => {
    for (const change of changes as Change<V, E>[]) {
      if (isAboutVertex(change) || kindOf(change).effect !== 'adds' || !graph.containsEdge(change.edge))
        continue;
      // Most refusals are of the latest edge, and need not merge the components that it would join.
      const latest = index.latestCycle();
      if (latest) throw refusal(latest);
      const components = index.current();
      const source = components.numbering.numberOf(graph.getEdgeSource(change.edge));
      const target = components.numbering.numberOf(graph.getEdgeTarget(change.edge));
      if (components.condensation.compare(source, target) !== 0) continue;
      throw refusal(components.verticesOf(components.condensation.cycleThrough(source, target)));
    }
  });
  return () => {
    lift();
    index.dispose();
  };
}
