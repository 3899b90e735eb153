import { InvalidArgumentError, type ReadonlyGraph } from '@livegraph/core';
import { checkGraph } from '@livegraph/core/internal';
import { LiveIndex } from '@livegraph/listenable/internal';
import { StrongComponents } from './strong-components';

/** Keeps strong components in step with a graph. */
export class StrongIndex<V, E> extends LiveIndex<V, E, StrongComponents<V, E>> {
  constructor(method: string, graph: ReadonlyGraph<V, E>) {
    checkGraph(method, graph);
    if (!graph.getType().directed) {
      throw new InvalidArgumentError(
        `${method}: the graph is undirected. Pass a directed one, or use ConnectivityInspector.`,
      );
    }
    super(graph);
  }

  protected build(previous: StrongComponents<V, E> | undefined, wasHeard: boolean): StrongComponents<V, E> {
    return new StrongComponents(this.graph, previous, wasHeard);
  }
}
