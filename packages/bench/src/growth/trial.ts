import { DefaultGraph, DefaultListenableGraph } from 'livegraph';

/** One measurement, and what the work left behind, which must be the same in every build. */
export interface Outcome {
  readonly cost: number;
  readonly answer: unknown;
}

/** Sets up a graph of this size, and measures one piece of work on it. Work that can be repeated is, `repeats` times. */
export type Trial = (size: number, repeats: number) => Outcome;

/** The mean microseconds of `count` calls. */
export function microsecondsEach(count: number, work: (index: number) => unknown): number {
  const start = performance.now();
  for (let index = 0; index < count; index++) work(index);
  return ((performance.now() - start) * 1000) / count;
}

/** A path through the vertices `v0`, `v1`…, whose edges are `e1`, `e2`…. */
export function pathGraph(size: number): DefaultListenableGraph<string, string> {
  const graph = new DefaultGraph<string, string>({ edgeSupplier: false });
  for (let at = 1; at < size; at++) graph.connect(`v${at - 1}`, `v${at}`, { edge: `e${at}` });
  return new DefaultListenableGraph(graph);
}

/** The vertices from 0 up to `size`, without edges. */
export function loneVertices(size: number): DefaultGraph<number> {
  const graph = new DefaultGraph<number>();
  for (let vertex = 0; vertex < size; vertex++) graph.addVertex(vertex);
  return graph;
}

/** The numbers of vertices and edges. */
export function sizesOf<V, E>(graph: DefaultGraph<V, E> | DefaultListenableGraph<V, E>): number[] {
  return [graph.vertexSet().size, graph.edgeSet().size];
}
