import { DefaultEdge, type GraphType, InvalidArgumentError, type ReadonlyGraph } from '@livegraph/core';
import {
  checkGraph,
  describe,
  isClonedDefaultEdge,
  placeOfEdge,
  SlottedEdge,
  sameStructure,
  storeUnder,
} from '@livegraph/core/internal';
import { isJsonValue, type JsonValue } from './json-value';

/** Version 1 of livegraph's JSON format. */
export interface GraphJson {
  format: 'livegraph';
  version: 1;
  type: Omit<GraphType, 'modifiable'>;
  vertices: JsonValue[];
  /** `source` and `target` are indexes into `vertices`. A missing weight is 1, and a missing edge a `DefaultEdge`. */
  edges: { source: number; target: number; weight?: number | 'Infinity' | '-Infinity'; edge?: JsonValue }[];
}

/** Options of {@link exportJson}. */
export interface JsonExportOptions<V, E> {
  /** The JSON value to write for a vertex. By default it is the vertex itself. */
  readonly vertexId?: ((vertex: V) => unknown) | undefined;
  /** The JSON value to write for an edge; `undefined` for none. By default it is the edge itself. */
  readonly edgeData?: ((edge: E) => unknown) | undefined;
}

/** Leaves room for the document's own levels under the default limit of an import. */
const MAX_VALUE_DEPTH = 250;

/** Whether the edge is what `structuredClone` made of a default edge, in a graph that makes such edges itself. */
function isCloneIn<V, E>(graph: ReadonlyGraph<V, E>, edge: E): boolean {
  const store = storeUnder(graph);
  if (!store?.hasDefaultEdges || !isClonedDefaultEdge(edge)) return false;
  const place = placeOfEdge(store, edge);
  return sameStructure(edge.source, place?.source) && sameStructure(edge.target, place?.target);
}

/** livegraph's own edge objects, and clones of them, hold nothing but their ends. */
function ownData<V, E>(graph: ReadonlyGraph<V, E>, edge: E): unknown {
  const hasOnlyEnds =
    edge instanceof DefaultEdge ? Object.keys(edge).length === 2 : edge instanceof SlottedEdge;
  return hasOnlyEnds || isCloneIn(graph, edge) ? undefined : edge;
}

/** Returns a function that refuses values which would be lost or merged on the way back. */
function checking(role: string, option: string): (value: unknown) => JsonValue {
  const seen = new Set<unknown>();
  return (value) => {
    const isJson = value !== null && isJsonValue(value, MAX_VALUE_DEPTH);
    if (isJson && seen.size < seen.add(value).size) return value;
    throw new InvalidArgumentError(
      `exportJson: the ${role} ${describe(value)} ${isJson ? 'comes twice' : 'is not a JSON value'}. Set ${option} to give each a JSON value of its own.`,
    );
  };
}

/** The graph as an object for `JSON.stringify`. It keeps the graph's type, and vertices and edges as they are. */
export function exportJson<V, E>(
  graph: ReadonlyGraph<V, E>,
  options: JsonExportOptions<V, E> = {},
): GraphJson {
  checkGraph('exportJson', graph);
  const { vertexId = (vertex: V): unknown => vertex, edgeData = (edge: E): unknown => ownData(graph, edge) } =
    options;
  const { directed, weighted, allowsSelfLoops, allowsMultipleEdges } = graph.getType();
  const [checkedVertex, checkedEdge] = [checking('vertex', 'vertexId'), checking('edge', 'edgeData')];
  const indexes = new Map([...graph.vertexSet()].map((vertex, index) => [vertex, index]));
  const vertices = [...indexes.keys()].map((vertex) => checkedVertex(vertexId(vertex)));
  const edges = [...graph.edgeSet()].map((edge) => {
    const entry: GraphJson['edges'][number] = {
      source: indexes.get(graph.getEdgeSource(edge)) as number,
      target: indexes.get(graph.getEdgeTarget(edge)) as number,
    };
    const [weight, data] = [graph.getEdgeWeight(edge), edgeData(edge)];
    if (weight !== 1) entry.weight = Number.isFinite(weight) ? weight : (String(weight) as 'Infinity');
    if (data !== undefined) entry.edge = checkedEdge(data);
    return entry;
  });
  return {
    format: 'livegraph',
    version: 1,
    type: { directed, weighted, allowsSelfLoops, allowsMultipleEdges },
    vertices,
    edges,
  };
}
