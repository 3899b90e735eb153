import { readFileSync } from 'node:fs';
import type { Graph } from 'livegraph';
import { type ImportProgress, type ImportResult, importCsv, importJson } from 'livegraph/io';
import type { Request } from './flags';

const LARGE_FILE = 4 * 1024 * 1024;

/** Routes of 2008 from the US Bureau of Transportation Statistics, as published in vega-datasets. */
export function loadFlights(): Graph<string, unknown> {
  const bytes = readFileSync(
    new URL('../node_modules/vega-datasets/data/flights-airport.csv', import.meta.url),
  );
  return importCsv<string, unknown>(bytes).graph;
}

function progressPrinter(): (progress: ImportProgress) => void {
  let shown = 0;
  return ({ done, total }) => {
    const percent = Math.floor((10 * done) / total) * 10;
    if (total < LARGE_FILE || percent <= shown) return;
    shown = percent;
    console.error(`Importing… ${percent}%`);
  };
}

/** Imports the user's file, as JSON if its name or its start says so. */
export function loadFile(path: string, { isJson, options }: Request): ImportResult<Graph<unknown, unknown>> {
  const bytes = readFileSync(path);
  const onProgress = progressPrinter();
  // Dropping all but printable ASCII makes the start look the same in any encoding.
  const startsLikeJson = bytes
    .toString('latin1', 0, 64)
    .replace(/[^!-~]/g, '')
    .startsWith('{"');
  if (isJson || (!options.format && (/\.json$/i.test(path) || startsLikeJson))) {
    return importJson(bytes, { ...options, weight: options.weight?.toString(), onProgress });
  }
  return importCsv(bytes, { ...options, onProgress });
}
