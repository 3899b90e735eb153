import type { ReadonlyGraph, SetView } from '@livegraph/core';
import type { Attributed, Maybe } from '@livegraph/core/internal';
import { cursorOver, SourcedSet, sameVertex } from '@livegraph/core/internal';
import { EmittingGraph } from '@livegraph/listenable/internal';

/**
 * A live, read-only view that ignores direction, so a→b and b→a are parallel edges. Each edge keeps its own
 * source and target. Over a listenable graph it emits that graph's events.
 */
export class AsUndirectedGraph<V, E, VA = never, EA = never> extends EmittingGraph<V, E, VA, EA> {
  readonly #graph: ReadonlyGraph<V, E>;

  constructor(graph: ReadonlyGraph<V, E> & Attributed<VA, EA>) {
    super(graph, {
      retype: (type) => ({
        directed: false,
        allowsMultipleEdges: type.allowsMultipleEdges || type.directed,
        modifiable: false,
      }),
    });
    this.#graph = graph;
  }

  override inDegreeOf(vertex: V): number {
    return this.degreeOf(vertex);
  }

  override outDegreeOf(vertex: V): number {
    return this.degreeOf(vertex);
  }

  override successorsOf(vertex: V): SetView<V> {
    return this.neighborsOf(vertex);
  }

  override predecessorsOf(vertex: V): SetView<V> {
    return this.neighborsOf(vertex);
  }

  override incomingEdgesOf(vertex: V): SetView<E> {
    return this.edgesOf(vertex);
  }

  override outgoingEdgesOf(vertex: V): SetView<E> {
    return this.edgesOf(vertex);
  }

  override containsEdge(edge: E): boolean;
  override containsEdge(source: V, target: V): boolean;
  override containsEdge(...args: [E] | [V, V]): boolean {
    if (args.length === 1) return this.#graph.containsEdge(args[0]);
    return this.#graph.containsEdge(args[0], args[1]) || this.#graph.containsEdge(args[1], args[0]);
  }

  override getEdge(source: V, target: V): Maybe<E> {
    const forward = this.#graph.getEdge(source, target);
    const backward = this.#graph.getEdge(target, source);
    if (forward === undefined || backward === undefined) return forward ?? backward;
    const [earliest] = this.getAllEdges(source, target) ?? [];
    return earliest;
  }

  override getAllEdges(source: V, target: V): SetView<E> | undefined {
    const graph = this.#graph;
    const forward = graph.getAllEdges(source, target);
    const backward = graph.getAllEdges(target, source);
    if (!forward || !backward) return undefined;
    if (!graph.getType().directed || sameVertex(graph.getVertexKey(), source, target)) return forward;
    const has = (edge: E): boolean => forward.has(edge) || backward.has(edge);
    const size = (): number => forward.size + backward.size;
    const [atSource, atTarget] = [graph.edgesOf(source), graph.edgesOf(target)];
    // Only a vertex's own edges tell how the two directions interleave, so the shorter list is filtered.
    function* inOrder(edges: SetView<E>): Iterable<E> {
      for (const edge of edges) if (has(edge)) yield edge;
    }
    return new SourcedSet({
      size,
      has,
      newCursor: () => cursorOver(inOrder(atSource.size <= atTarget.size ? atSource : atTarget)),
    });
  }
}
