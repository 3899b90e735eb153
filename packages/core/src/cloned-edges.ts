import { DefaultEdge } from './default-edge';
import { isPlainObject } from './identity';

/** Whether the value is a plain object of just `source` and `target`, as `structuredClone` makes of a `DefaultEdge`. */
export function isClonedDefaultEdge(edge: unknown): edge is { source: unknown; target: unknown } {
  if (!isPlainObject(edge)) return false;
  return Object.keys(edge).length === 2 && Object.hasOwn(edge, 'source') && Object.hasOwn(edge, 'target');
}

/** Whether the edge is a `DefaultEdge` or a clone of one, and so has nothing of its own to tell it by. */
export function isAnonymousEdge(edge: unknown): boolean {
  return edge instanceof DefaultEdge || isClonedDefaultEdge(edge);
}
