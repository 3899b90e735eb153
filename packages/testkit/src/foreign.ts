/** An object with the graph's members that is none of livegraph's classes, as a user's own `Graph` would be. */
export function foreign<G extends object>(graph: G): G {
  return new Proxy({} as G, {
    get(_, name) {
      const member = typeof name === 'string' ? Reflect.get(graph, name) : undefined;
      return typeof member === 'function' ? member.bind(graph) : member;
    },
  });
}
