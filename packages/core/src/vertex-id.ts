import { describe } from './describe';
import { InvalidArgumentError } from './errors';
import type { ReadonlyGraph } from './graph';
import { keyOf } from './identity';

/** Gives a vertex, or its key, as a string. Refuses an object that has no text of its own. */
export function defaultVertexId<V, E>(method: string, graph: ReadonlyGraph<V, E>): (vertex: V) => string {
  const key = graph.getVertexKey();
  return (vertex) => {
    const name = keyOf(key, vertex) as object;
    if (name.toString && name.toString !== Object.prototype.toString) return String(name);
    throw new InvalidArgumentError(`${method}: the vertex ${describe(vertex)} has no id. Set vertexId.`);
  };
}
