import {
  AsUnmodifiableGraph,
  ConnectivityInspector,
  DefaultListenableGraph,
  EdgeReversedGraph,
  type Graph,
  GraphHistory,
  type ListenableGraph,
} from 'livegraph';

/** A file can hold any JSON value as a vertex. */
export type Vertex = unknown;

/** A point on the canvas. */
export interface Point {
  x: number;
  y: number;
}

/** What is known of a graph besides its content. */
export interface NetworkInfo {
  readonly title: string;
  readonly words: {
    readonly vertex: string;
    readonly vertices: string;
    readonly edge: string;
    readonly edges: string;
  };
  /** Where vertices are drawn. The canvas adds those that it places. */
  readonly positions: Map<Vertex, Point>;
  readonly descriptions: ReadonlyMap<Vertex, string>;
}

/** One way round to see a graph: controls write to `graph`, and all that only shows it gets `view`. */
export interface Facing {
  readonly graph: ListenableGraph<Vertex, unknown>;
  readonly view: ListenableGraph<Vertex, unknown>;
}

/** An open graph, with all that follows it. */
export interface Network extends NetworkInfo {
  readonly key: number;
  readonly forward: Facing;
  readonly reversed: Facing;
  readonly inspector: ConnectivityInspector<Vertex, unknown>;
  readonly history: GraphHistory<Vertex, unknown>;
}

let opened = 0;

/** Makes a graph live. */
export function openNetwork(content: Graph<Vertex, unknown>, info: NetworkInfo): Network {
  const graph = new DefaultListenableGraph(content);
  const facing = (face: Facing['graph']): Facing => ({ graph: face, view: new AsUnmodifiableGraph(face) });
  return {
    ...info,
    key: opened++,
    forward: facing(graph),
    reversed: facing(new EdgeReversedGraph(graph)),
    inspector: new ConnectivityInspector(graph),
    history: new GraphHistory(graph),
  };
}

/** A vertex as text. */
export function labelOf(vertex: Vertex): string {
  return typeof vertex === 'string' ? vertex : JSON.stringify(vertex);
}

/** The vertex with this label; failing that, the one that has it in another case. */
export function findVertex({ view }: Facing, text: string): Vertex | undefined {
  if (view.containsVertex(text)) return text;
  const wanted = text.trim().toLowerCase();
  return [...view.vertexSet()].find((vertex) => labelOf(vertex).toLowerCase() === wanted);
}

/** Blue for the first component. The others share the rest of the hues, in steps that keep close ids far apart. */
export function colorOf(id: number): string {
  return `hsl(${id === 0 ? 214 : Math.round(270 + ((id * 103.1) % 270)) % 360}, 68%, 46%)`;
}
