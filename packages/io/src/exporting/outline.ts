import { InvalidArgumentError, type ReadonlyGraph } from '@livegraph/core';
import {
  type AttributeRecord,
  checkFunction,
  defaultVertexId,
  describe,
  invalid,
  NO_ATTRIBUTES,
  storedEdgeAttributes,
  storedVertexAttributes,
} from '@livegraph/core/internal';
import { isWeight } from '../importing/weights';

/** Options that the exports of tables, GraphML, GEXF and DOT go by. */
export interface OutlineOptions<V> {
  readonly vertexId?: ((vertex: V) => string | number) | undefined;
  readonly attributes?: boolean | undefined;
  readonly weighted?: boolean | undefined;
}

/** A vertex as a file has it. */
export interface OutlinedVertex {
  readonly id: string;
  readonly attributes: AttributeRecord;
}

/** An edge as a file has it. */
export interface OutlinedEdge {
  readonly source: string;
  readonly target: string;
  readonly weight: number;
  readonly attributes: AttributeRecord;
}

/** Either of them. */
export type OutlinedElement = OutlinedVertex | OutlinedEdge;

/** A graph with text for ids, in its own order. */
export interface Outline {
  readonly directed: boolean;
  /** Whether to write weights. */
  readonly weighted: boolean;
  readonly vertices: OutlinedVertex[];
  readonly edges: OutlinedEdge[];
}

/** Whether an export writes attributes. */
export function writesAttributes(
  method: string,
  { attributes = true }: { readonly attributes?: boolean | undefined },
): boolean {
  if (typeof attributes === 'boolean') return attributes;
  throw invalid(method, 'attributes', attributes, 'Pass true or false');
}

/** Gives each vertex its id, and refuses two with one. */
export function outlineOf<V, E>(
  method: string,
  graph: ReadonlyGraph<V, E>,
  options: OutlineOptions<V>,
): Outline {
  const { vertexId = defaultVertexId(method, graph) } = options;
  checkFunction(method, 'vertexId', vertexId);
  const hasAttributes = writesAttributes(method, options);
  const [ids, taken] = [new Map<V, string>(), new Set<string>()];
  const vertices = [...graph.vertexSet()].map((vertex) => {
    const given = vertexId(vertex);
    if (typeof given !== 'string' && typeof given !== 'number')
      throw invalid(
        method,
        `the id of ${describe(vertex)}`,
        given,
        'Have vertexId return a string or a number',
      );
    const id = String(given);
    if (taken.size === taken.add(id).size)
      throw new InvalidArgumentError(
        `${method}: two vertices have the id ${describe(id)}. Set vertexId to give each its own.`,
      );
    ids.set(vertex, id);
    return { id, attributes: (hasAttributes && storedVertexAttributes(graph, vertex)) || NO_ATTRIBUTES };
  });
  const edges = [...graph.edgeSet()].map((edge) => ({
    source: ids.get(graph.getEdgeSource(edge)) as string,
    target: ids.get(graph.getEdgeTarget(edge)) as string,
    weight: graph.getEdgeWeight(edge),
    attributes: (hasAttributes && storedEdgeAttributes(graph, edge)) || NO_ATTRIBUTES,
  }));
  const { directed, weighted } = graph.getType();
  return { directed, weighted: options.weighted ?? weighted, vertices, edges };
}

/** Refuses an attribute `weight` that would be taken for the edge's own, unless the import too has `weighted: false`. */
export function checkWeightName({ weighted, edges }: Outline): void {
  const edge = edges.find(({ attributes }) =>
    weighted ? 'weight' in attributes : isWeight(attributes.weight),
  );
  if (edge) throw unwritable(edge, 'weight', "but that is the name of the edge's own weight");
}

/** Whether the value is text, a number or a boolean. */
export function isScalar(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
}

/** The text that such a value reads back from. */
export function scalarText(value: unknown): string {
  return Object.is(value, -0) ? '-0' : String(value);
}

/** What names a vertex or an edge in an error. */
export type Owner = { readonly id: unknown } | { readonly source: unknown; readonly target: unknown };

/** The error for an attribute that a format cannot hold. `problem` continues the sentence, as in 'which DOT cannot hold'. */
export function unwritable(
  owner: Owner & { readonly attributes: AttributeRecord },
  name: string,
  problem: string,
  method = 'exportGraph',
): InvalidArgumentError {
  const element =
    'id' in owner
      ? `vertex ${describe(owner.id)}`
      : `the edge ${describe(owner.source)} → ${describe(owner.target)}`;
  return new InvalidArgumentError(
    `${method}: attribute ${describe(name)} of ${element} is ${describe(owner.attributes[name])}, ${problem}. Change it, choose another format, or set attributes: false.`,
  );
}
