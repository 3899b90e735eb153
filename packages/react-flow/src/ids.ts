import { invalid } from '@livegraph/core/internal';

const generated = /* @__PURE__ */ new WeakMap<object, string>();

/** An id that no other peer makes. `randomUUID` would need a secure context. */
export function newEdgeId(): string {
  return `e-${[...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join('-')}`;
}

/** The id of an edge that has none. It goes with the edge object, which an undo brings back. */
export function fallbackIdOf(edge: unknown): string {
  if (Object(edge) !== edge) return `${typeof edge}:${String(edge)}`;
  const id = generated.get(edge as object) ?? newEdgeId();
  generated.set(edge as object, id);
  return id;
}

/** A string or number as an id. */
export function asId(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

/** The id of a vertex's node. */
export function nodeIdOf(vertex: unknown): string {
  const id = asId(vertex);
  if (id !== undefined) return id;
  throw invalid('useFlow', 'a vertex', vertex, 'Use node ids as vertices, and keep the rest in attributes');
}
