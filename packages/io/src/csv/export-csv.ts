import { InvalidArgumentError, type ReadonlyGraph } from '@livegraph/core';
import { checkGraph, defaultVertexId, describe, sameKey } from '@livegraph/core/internal';
import { guarded } from './cells';
import { hasKnownName, namesNeighbors } from './column-names';
import { type CsvExportOptions, checkCsvOptions } from './csv-options';
import { isFractional, isNumber } from './numbers';

/** Text that an import would trim, split, or take for a comment or another format. */
const NEEDS_QUOTES = /^$|^[\s#%{[<*]|^sep=|\s$|[",;\t\r\n]/i;

const MAX_MATRIX_CELLS = 100_000_000;

interface Sheet<V, E> {
  readonly graph: ReadonlyGraph<V, E>;
  readonly options: CsvExportOptions<V>;
  readonly weighted: boolean;
  /** Each vertex's id, as a field ready to write. */
  readonly fields: Map<V, string>;
}

function cannotHold(problem: string, remedy: string): InvalidArgumentError {
  return new InvalidArgumentError(`exportCsv: ${problem}. ${remedy}.`);
}

function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** Always with a point or exponent, which tells a weight from a numeric id, and 0.0 from no edge. */
function decimal(weight: number): string {
  return /^-?\d+$/.test(String(weight)) ? `${weight}.0` : String(weight);
}

function fieldsFor<V, E>(
  graph: ReadonlyGraph<V, E>,
  options: CsvExportOptions<V>,
  hasHeader: boolean,
): Map<V, string> {
  const { vertexId = defaultVertexId('exportCsv', graph), delimiter = ',', comment } = options;
  const owners = new Map<string, V>();
  const fields = new Map<V, string>();
  for (const vertex of graph.vertexSet()) {
    const id = String(vertexId(vertex));
    if (owners.has(id)) {
      throw cannotHold(
        `${describe(owners.get(id))} and ${describe(vertex)} both have the id ${describe(id)}`,
        'Set vertexId to tell them apart, or use exportJson',
      );
    }
    owners.set(id, vertex);
    const text = guarded(id);
    const looksLikeSyntax =
      [...delimiter].some((part) => text.includes(part)) || (comment && text.startsWith(comment[0]));
    // Without a header, an import has only the ids' look to tell them from titles, names and weights.
    const looksLikeOther =
      !hasHeader &&
      (/\s/.test(text) || isFractional(text) || hasKnownName([text]) || namesNeighbors([text, 'neighbors']));
    fields.set(vertex, NEEDS_QUOTES.test(text) || looksLikeSyntax || looksLikeOther ? quoted(text) : text);
  }
  return fields;
}

function edgeListRows<V, E>({ graph, options, weighted, fields }: Sheet<V, E>): unknown[][] {
  for (const vertex of graph.vertexSet()) {
    if (graph.degreeOf(vertex) > 0) continue;
    throw cannotHold(
      `an edge list cannot hold the isolated vertex ${describe(vertex)}`,
      "Use format: 'adjacencyList' or 'matrix', or exportJson",
    );
  }
  const { header = true } = options;
  const hasType = header && !graph.getType().directed;
  const rows: unknown[][] = header
    ? [['source', 'target', ...(weighted ? ['weight'] : []), ...(hasType ? ['Type'] : [])]]
    : [];
  for (const edge of graph.edgeSet()) {
    const row: unknown[] = [fields.get(graph.getEdgeSource(edge)), fields.get(graph.getEdgeTarget(edge))];
    if (weighted) row.push(header ? graph.getEdgeWeight(edge) : decimal(graph.getEdgeWeight(edge)));
    if (hasType) row.push('Undirected');
    rows.push(row);
  }
  return rows;
}

function adjacencyRows<V, E>({ graph, options, weighted, fields }: Sheet<V, E>): unknown[][] {
  const rows: unknown[][] = options.header ? [['node', 'neighbors']] : [];
  for (const [vertex, field] of fields) {
    const row: unknown[] = [field];
    for (const edge of graph.outgoingEdgesOf(vertex)) {
      // An undirected edge is written once, at its source.
      if (!sameKey(graph.getEdgeSource(edge), vertex)) continue;
      row.push(fields.get(graph.getEdgeTarget(edge)));
      if (weighted) row.push(decimal(graph.getEdgeWeight(edge)));
    }
    rows.push(row);
  }
  return rows;
}

function matrixRows<V, E>({ graph, options, weighted, fields }: Sheet<V, E>): unknown[][] {
  const { nodeIds = true, zeroWhenNoEdge, delimiter = ',' } = options;
  if (fields.size ** 2 > MAX_MATRIX_CELLS) {
    throw cannotHold(
      `a matrix of ${fields.size} vertices has over ${MAX_MATRIX_CELLS} cells`,
      "Use format: 'adjacencyList'",
    );
  }
  // Between spaces, or alone on its line, a bare empty cell would vanish.
  const blank = /^ +$/.test(delimiter) || (fields.size === 1 && !nodeIds) ? '""' : '';
  const noEdge = zeroWhenNoEdge ? '0' : blank;
  const indexes = new Map([...fields.keys()].map((vertex, index) => [vertex, index]));
  const rows = [...fields.keys()].map((source) => {
    const cells = Array<string>(fields.size).fill(noEdge);
    for (const target of graph.successorsOf(source)) {
      const [edge, parallel] = graph.getAllEdges(source, target) ?? [];
      if (parallel !== undefined) {
        throw cannotHold(
          `a matrix cannot hold the parallel edges ${describe(source)} → ${describe(target)}`,
          "Use format: 'edgeList' or 'adjacencyList'",
        );
      }
      cells[indexes.get(target) as number] = weighted ? decimal(graph.getEdgeWeight(edge)) : '1';
    }
    return cells;
  });
  if (
    zeroWhenNoEdge === undefined &&
    rows.some((cells) => cells.includes('0.0')) &&
    !rows.some((cells) => cells.includes(blank))
  ) {
    throw cannotHold(
      'in a matrix without empty cells, a weight of 0 would read as no edge',
      'Set zeroWhenNoEdge, on export and on import',
    );
  }
  if (!nodeIds || fields.size === 0) return rows;
  // Above a single cell, a bare number would read as a value.
  const labels = [...fields.values()].map((field) =>
    fields.size === 1 && field[0] !== '"' && isNumber(field) ? quoted(field) : field,
  );
  return [[blank, ...labels], ...rows.map((cells, index) => [labels[index], ...cells])];
}

/**
 * Writes a graph as CSV: by default an edge list with a header. Importing the text with the same options gives an
 * equal graph. What the format cannot hold is an `InvalidArgumentError` that names one that can.
 */
export function exportCsv<V, E>(graph: ReadonlyGraph<V, E>, options: CsvExportOptions<V> = {}): string {
  checkGraph('exportCsv', graph);
  checkCsvOptions('exportCsv', options);
  const { format = 'edgeList', weighted = graph.getType().weighted, delimiter = ',' } = options;
  const hasHeader = format === 'matrix' || (format === 'edgeList' && options.header !== false);
  const sheet = { graph, options, weighted, fields: fieldsFor(graph, options, hasHeader) };
  const rowsOf = { edgeList: edgeListRows, adjacencyList: adjacencyRows, matrix: matrixRows }[format];
  return rowsOf(sheet)
    .map((row) => `${row.join(delimiter)}\n`)
    .join('');
}
