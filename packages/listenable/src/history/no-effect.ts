import {
  differingNames,
  type Order,
  sameKey,
  storedEdgeAttributes,
  storedVertexAttributes,
} from '@livegraph/core/internal';
import type { Change } from '../changes/change';
import { elementOf, isAboutVertex, kindOf } from '../changes/kinds';
import type { Entries, Entry } from './entries';
import type { NetChanges } from './net-changes';

/** An element's old position, and the one that it got when it was added again. */
type Move = [from: number, to: number];

/** Whether the element that `removal` took out is in the graph as it was before that and its `updates`. */
function isAsBefore<V, E>({ graph }: Entries<V, E>, removal: Change<V, E>, updates: Change<V, E>[]): boolean {
  let { attributes } = removal;
  let weight = isAboutVertex(removal) ? 1 : removal.weight;
  for (const update of updates) {
    if ('previous' in update) attributes = update.previous;
    else if ('previousWeight' in update) weight = update.previousWeight;
  }
  if (isAboutVertex(removal))
    return differingNames(attributes, storedVertexAttributes(graph, removal.vertex)).length === 0;
  const { edge, source, target } = removal;
  return (
    sameKey(graph.getEdgeSource(edge), source) &&
    sameKey(graph.getEdgeTarget(edge), target) &&
    graph.getEdgeWeight(edge) === weight &&
    differingNames(attributes, storedEdgeAttributes(graph, edge)).length === 0
  );
}

/** Whether the moved elements stand in their old order, with no other element among them or before them that was not. */
function keepsOrder(order: Order<unknown>, moves: Move[]): boolean {
  moves.sort(([a], [b]) => a - b);
  let position = moves[0][0];
  return moves.every(([, to]) => {
    position = order.after(position);
    return position === to;
  });
}

/** Whether the changes leave the graph as it was, order included. They can, if they add again all that they remove. */
export function hasNoEffect<V, E>(entries: Entries<V, E>, net: NetChanges<V, E>): boolean {
  const { adds, removes, updates } = net.counts;
  if (adds !== removes || updates > 2 * removes) return false;
  const byElement = { vertex: new Map<unknown, Entry<V, E>[]>(), edge: new Map<unknown, Entry<V, E>[]>() };
  for (const entry of net.entries) {
    const [lists, element] = [byElement[kindOf(entry.change).about], elementOf(entry.change)];
    // An element's first entry says what it was before, so a new element shows at once.
    if (!lists.get(element)?.push(entry)) {
      if (kindOf(entry.change).effect === 'adds') return false;
      lists.set(element, [entry]);
    }
  }
  return Object.values(byElement).every((lists) => {
    const moves: Move[] = [];
    let order: Order<unknown> | undefined;
    for (const list of lists.values()) {
      const [removal, addition] = list.splice(-2);
      if (!removal.pin || !addition?.pin || kindOf(addition.change).effect !== 'adds') return false;
      if (kindOf(removal.change).effect !== 'removes' || !entries.isInPlace(addition)) return false;
      if (
        !isAsBefore(
          entries,
          removal.change,
          list.map(({ change }) => change),
        )
      )
        return false;
      if (removal.pin !== addition.pin) moves.push([removal.pin.position, addition.pin.position]);
      order = entries.orderOf(removal.change);
    }
    return !order || moves.length === 0 || keepsOrder(order, moves);
  });
}
