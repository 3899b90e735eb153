import { type CsvImportOptions, exportCsv, exportJson, importCsv, importJson } from 'livegraph/io';
import { type Facing, labelOf, type Network, openNetwork } from './network';

/** What people can say about a CSV file that could not be read without. */
export type FileHints = Pick<CsvImportOptions<unknown, unknown>, 'format' | 'source' | 'target' | 'weighted'>;

/** Imports a user's file. It throws `ImportError` for one that cannot be read. */
export async function openFile(
  file: File,
  hints: FileHints,
): Promise<{ network: Network; warnings: string[] }> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const { graph, warnings } = /\.json$/i.test(file.name)
    ? importJson(bytes)
    : importCsv<unknown, unknown>(bytes, hints);
  const words = { vertex: 'vertex', vertices: 'vertices', edge: 'edge', edges: 'edges' };
  return {
    network: openNetwork(graph, { title: file.name, words, positions: new Map(), descriptions: new Map() }),
    warnings,
  };
}

/** Saves the graph as it is shown. */
export function download({ view }: Facing, extension: 'json' | 'csv'): void {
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
