import type { ReadonlyGraph } from './graph';
import type { GraphStore } from './storage/graph-store';

// Kept beside the graphs, not on them, so that nothing on a read-only view leads to the mutable graph.
const wrapped = /* @__PURE__ */ new WeakMap<object, object>();
const stores = /* @__PURE__ */ new WeakMap<object, object>();

/** Records the storage of a graph that has its own. */
export function setStore(graph: object, store: object): void {
  stores.set(graph, store);
}

/** Records which graph a wrapper forwards to. */
export function setWrapped(wrapper: object, graph: object): void {
  wrapped.set(wrapper, graph);
  const store = stores.get(graph);
  if (store) stores.set(wrapper, store);
}

/** The graph that one of livegraph's wrappers forwards to. */
export function wrappedBy(wrapper: object): object | undefined {
  return wrapped.get(wrapper);
}

/** The storage under a `DefaultGraph` and any of livegraph's wrappers, which may show it in their own terms. */
export function storeUnder<V, E>(graph: ReadonlyGraph<V, E>): GraphStore<V, E> | undefined {
  return stores.get(graph) as GraphStore<V, E> | undefined;
}
