import type { VertexKey } from '@livegraph/core';
import type { ElementOrder } from '../element-order';

/** All that a builder decides. */
export interface Settings<N, E = never> {
  readonly directed: boolean;
  readonly allowsSelfLoops: boolean;
  readonly allowsParallelEdges: boolean;
  readonly nodeOrder: ElementOrder<N>;
  readonly incidentEdgeOrder: ElementOrder<N>;
  /** Only a network has one. */
  readonly edgeOrder?: ElementOrder<E>;
  readonly nodeKey?: VertexKey<N>;
}
