import { InvalidArgumentError, NoSuchEdgeError, type ReadonlyGraph } from '@livegraph/core';
import {
  describe,
  isAnonymousEdge,
  NO_ATTRIBUTES,
  sameStructure,
  storedEdgeAttributes,
} from '@livegraph/core/internal';
import type { AboutEdge } from './change';
import { invertChange } from './kinds';
import { endsOf, mismatch } from './misfits';

/**
 * The graph's edge that a removal or update is about. After cloning, the one that it carries is unknown. It is
 * then the only edge with its ends or, among default edges, the earliest that is as the change found it.
 */
export function matchEdge<V, E>(graph: ReadonlyGraph<V, E>, change: AboutEdge<V, E>): E {
  if (graph.containsEdge(change.edge)) return change.edge;
  const between = graph.getAllEdges(change.source, change.target);
  const missing = (what: string): NoSuchEdgeError =>
    new NoSuchEdgeError(mismatch(change, `there is no edge ${endsOf(change)}${what}`).message);
  const [first] = between ?? [];
  if (!between || first === undefined) throw missing('');
  if (between.size === 1) return first;
  if (!isAnonymousEdge(change.edge)) {
    throw new InvalidArgumentError(
      `applyChanges: the edge ${endsOf(change)} is unknown, and several have those ends. Use strings or numbers as edges, which survive cloning.`,
    );
  }
  const { weight, attributes = NO_ATTRIBUTES } = invertChange(change) as AboutEdge<V, E>;
  for (const edge of between) {
    if (!isAnonymousEdge(edge) || graph.getEdgeWeight(edge) !== weight) continue;
    if (sameStructure(storedEdgeAttributes(graph, edge) ?? NO_ATTRIBUTES, attributes)) return edge;
  }
  throw missing(` that weighs ${weight} and has the attributes ${describe(attributes)}`);
}
