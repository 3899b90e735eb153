import { exportGraph, type GraphFormat, type GraphImportOptions, importGraph } from 'livegraph/io';
import { type LiveGraph, type Network, openNetwork } from './network';
import { labelOf } from './wording';

/** A file is read on the page's own thread, which a larger one would hold for too long. */
const MAX_MEGABYTES = 20;

const WORDS = { vertex: 'vertex', vertices: 'vertices', edge: 'edge', edges: 'edges', weight: 'Weight' };

/** What people can say about a table that is misread without. */
export type FileHints = Pick<
  GraphImportOptions<unknown, unknown>,
  'format' | 'header' | 'source' | 'target' | 'weight' | 'weighted'
>;

/** Whether to offer the hints for rows and columns. How the file is read depends on its content alone. */
export function isTable(file: File): boolean {
  return !/\.(json|cyjs|graphml|gexf|xml|dot|gv|gml)$/i.test(file.name);
}

/** Imports a user's file. For one that cannot be read, it throws an error that says why. */
export async function openFile(
  file: File,
  hints: FileHints,
): Promise<{ network: Network; warnings: string[] }> {
  if (file.size > MAX_MEGABYTES * 1e6)
    throw new Error(
      `This page opens files of up to ${MAX_MEGABYTES} MB. Import larger ones with livegraph/io.`,
    );
  const bytes = new Uint8Array(await file.arrayBuffer());
  const { graph, warnings } = importGraph<unknown, unknown>(bytes, hints);
  return { network: openNetwork(graph, { title: file.name, words: WORDS }), warnings };
}

/** The formats that a graph can be saved in, each with its name and the extension of its files. */
export const SAVED_AS = {
  json: ['JSON', 'json'],
  graphml: ['GraphML', 'graphml'],
  gexf: ['GEXF', 'gexf'],
  dot: ['DOT', 'dot'],
  edgeList: ['CSV edges', 'csv'],
  vertexTable: ['CSV vertices', 'csv'],
  adjacencyList: ['CSV adjacency list', 'csv'],
  matrix: ['CSV matrix', 'csv'],
} satisfies Record<GraphFormat, [name: string, extension: string]>;

/** Saves the graph as it is shown. */
export function download(view: LiveGraph, format: GraphFormat): void {
  const hasAttributes = format !== 'adjacencyList' && format !== 'matrix';
  const text = exportGraph(view, {
    format,
    attributes: hasAttributes,
    vertexId: format === 'json' ? undefined : labelOf,
  });
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([text]));
  link.download = `graph.${SAVED_AS[format][1]}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
