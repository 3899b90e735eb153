import { type CsvImportOptions, exportCsv, exportJson, importCsv, importJson } from 'livegraph/io';
import { type LiveGraph, type Network, openNetwork } from './network';
import { labelOf } from './wording';

/** A file is read on the page's own thread, which a larger one would hold for too long. */
const MAX_MEGABYTES = 20;

const WORDS = { vertex: 'vertex', vertices: 'vertices', edge: 'edge', edges: 'edges', weight: 'Weight' };

/** What people can say about a table that is misread without. */
export type FileHints = Pick<
  CsvImportOptions<unknown, unknown>,
  'format' | 'header' | 'source' | 'target' | 'weight' | 'weighted'
>;

/** Whether the file is read as rows and columns, to which hints apply. */
export function isTable(file: File): boolean {
  return !/\.json$/i.test(file.name);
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
  const { graph, warnings } = isTable(file) ? importCsv<unknown, unknown>(bytes, hints) : importJson(bytes);
  return { network: openNetwork(graph, { title: file.name, words: WORDS }), warnings };
}

/** Saves the graph as it is shown. */
export function download(view: LiveGraph, extension: 'json' | 'csv'): void {
  const hasIsolated = [...view.vertexSet()].some((vertex) => view.degreeOf(vertex) === 0);
  const text =
    extension === 'json'
      ? JSON.stringify(exportJson(view))
      : exportCsv(view, { vertexId: labelOf, ...(hasIsolated && { format: 'adjacencyList', header: true }) });
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([text]));
  link.download = `graph.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
