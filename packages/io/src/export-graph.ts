import type { ReadonlyGraph } from '@livegraph/core';
import { checkGraph, invalid } from '@livegraph/core/internal';
import { type CsvExportOptions, checkCsvOptions } from './csv/csv-options';
import { writeCsv } from './csv/writing/export-csv';
import { writeDot } from './dot/write-dot';
import { checkWeightName, outlineOf, writesAttributes } from './exporting/outline';
import { writeGexf } from './gexf/write-gexf';
import { writeGraphml } from './graphml/write-graphml';
import { FORMATS, type GraphFormat } from './import-graph';
import { type JsonExportOptions, writeJson } from './json/export-json';

/** Options of {@link exportGraph}: the format, and for tables and JSON those of `exportCsv` and `exportJson`. */
export interface GraphExportOptions<V, E>
  extends Omit<CsvExportOptions<V>, 'format'>,
    Omit<JsonExportOptions<V, E>, 'vertexId'> {
  readonly format: GraphFormat;
}

const WRITERS = { graphml: writeGraphml, gexf: writeGexf, dot: writeDot };

/** The graph as a file that `importGraph` reads back, with its attributes. Refuses a value that the format cannot hold. */
export function exportGraph<V, E>(graph: ReadonlyGraph<V, E>, options: GraphExportOptions<V, E>): string {
  checkGraph('exportGraph', graph);
  const format = options?.format;
  if (!FORMATS.includes(format))
    throw invalid('exportGraph', 'format', format, `Use one of ${FORMATS.join(', ')}`);
  if (format === 'json') return JSON.stringify(writeJson('exportGraph', graph, options));
  if (format !== 'graphml' && format !== 'gexf' && format !== 'dot')
    return writeCsv('exportGraph', graph, { ...options, format }, writesAttributes('exportGraph', options));
  checkCsvOptions('exportGraph', { weighted: options.weighted });
  const outline = outlineOf('exportGraph', graph, options);
  if (options.weighted !== false) checkWeightName(outline);
  return WRITERS[format](outline);
}
