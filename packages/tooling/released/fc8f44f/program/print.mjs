// Turns values into lines of text with nothing from livegraph, so that the output shows every own field.

/** One line for any value. Fields keep their order, and one that is `undefined` differs from one that is missing. */
export function show(value) {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
  // The wording of a message is no promise.
  if (value instanceof Error) return `${value.name}(${value.code ?? ''})`;
  if (typeof value.nodeU === 'function') return String(value);
  if (Symbol.iterator in value) return `<${[...value].map(show).join(', ')}>`;
  const fields = Reflect.ownKeys(value).map((name) => `${String(name)}: ${show(value[name])}`);
  return `{${fields.join(', ')}}`;
}

/** Prints a heading. */
export function section(title) {
  console.log(`\n# ${title}`);
}

/** Prints values under a label. */
export function print(label, ...values) {
  console.log([`${label}:`, ...values.map(show)].join(' '));
}

/** Prints what a call returns or throws, labelled with its source text. */
export function call(action) {
  const label = String(action).replace('() =>', '').replace(/\s+/g, ' ').trim();
  let result;
  try {
    result = show(action());
  } catch (error) {
    result = `throws ${show(error)}`;
  }
  console.log(`${label} → ${result}`);
}

/** A callback that prints all the arguments it gets, and their number. */
export function hear(label) {
  return (...args) => print(`  ${label}/${args.length}`, ...args);
}

/** A graph's vertices and edges, in its order. */
export function contents(graph) {
  const edges = [...graph.edgeSet()].map(
    (edge) => `${graph.getEdgeSource(edge)}>${graph.getEdgeTarget(edge)}=${graph.getEdgeWeight(edge)}`,
  );
  return [[...graph.vertexSet()], edges];
}

/** The same sorted, for after a rollback or undo: this release got the order wrong there. */
export function sortedContents(graph) {
  return contents(graph).map((list) => list.sort());
}

/** A batch that makes the edit and then throws. */
export function rollBack(graph, edit) {
  graph.batch(() => {
    edit();
    throw new RangeError('on second thought');
  });
}

/** Connects each `[source, target, weight?]`, and returns the graph. */
export function filled(graph, ...edges) {
  for (const [source, target, weight] of edges) graph.connect(source, target, { weight });
  return graph;
}
