import type { ConnectOptions, SetView } from '@livegraph/core';
import { PassingWriter } from '@livegraph/core/internal';

/** Hands each write to a graph, with the ends of edges swapped. */
export class ReversingWriter<V, E> extends PassingWriter<V, E> {
  override addSuppliedEdge(source: V, target: V): E | undefined {
    return super.addSuppliedEdge(target, source);
  }

  override addEdge(source: V, target: V, edge: E): boolean {
    return super.addEdge(target, source, edge);
  }

  override connect(source: V, target: V, options: ConnectOptions<E> | undefined): E | undefined {
    return super.connect(target, source, options);
  }

  override setWeightBetween(source: V, target: V, weight: number): void {
    super.setWeightBetween(target, source, weight);
  }

  override removeEdgeBetween(source: V, target: V): E | undefined {
    return super.removeEdgeBetween(target, source);
  }

  override removeEdgesBetween(source: V, target: V): SetView<E> | undefined {
    return super.removeEdgesBetween(target, source);
  }
}
