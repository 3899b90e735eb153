import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The folder of real graphs. Tests that need it are skipped without it. */
export const DATA_FOLDER: string | undefined = process.env.LIVEGRAPH_DATA;

/** A file of the data folder. */
export function readData(name: string): Buffer {
  return readFileSync(join(DATA_FOLDER ?? '', name));
}

/** The first two numbers of each line of a data file that starts with a number. */
export function readPairs(name: string): [string, string][] {
  const pairs = [...String(readData(name)).matchAll(/^(\d+)\s+(\d+)/gm)];
  // A Matrix Market file starts with its size.
  return pairs.slice(name.endsWith('.mtx') ? 1 : 0).map((match) => [match[1], match[2]]);
}
