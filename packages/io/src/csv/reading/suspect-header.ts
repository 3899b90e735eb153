import type { Draft } from '../../importing/draft';
import type { ImportJob } from '../../importing/job';
import { type Row, showRow, textIn } from '../cells';
import { namesEnds } from '../column-names';

const WORD = /^\p{L}[\p{L}\d _.-]+$/u;
/** How many edges a file needs for each that touches no other, before one in its first row is remarkable. */
const EDGES_PER_LONE_EDGE = 5;

/** Warns of a row among the first that was read as data, though it has the words of a header. */
export function warnOfLateHeader(rows: Row[], job: ImportJob): void {
  const late = rows.find((row) => namesEnds(row.cells.slice(0, 3)));
  if (late)
    job.warn(
      `Line ${late.line}, ${showRow(late)}, was read as data. If it is the header, set source and target to its names.`,
    );
}

/** Warns if the first row, read as an edge, starts with a word and touches no other edge, like a header or title. */
export function warnOfSuspectHeader<V, E>(first: Row, draft: Draft<V, E>, job: ImportJob): void {
  const { sources, targets, places, edgeCount } = draft;
  if (first.width !== 2 || !WORD.test(textIn(first.cells[0])) || places[0] !== first.line) return;
  const degrees = new Int32Array(draft.vertices.length);
  for (const ends of [sources, targets]) for (const vertex of ends.subarray(0, edgeCount)) degrees[vertex]++;
  const isLone = (source: number, index: number): boolean => degrees[source] + degrees[targets[index]] === 2;
  if (!isLone(sources[0], 0)) return;
  if (sources.subarray(0, edgeCount).filter(isLone).length * EDGES_PER_LONE_EDGE > edgeCount) return;
  job.warn(
    `Line ${first.line}, ${showRow(first)}, was read as an edge, though it touches no other. If it is a header or title, set header: true.`,
  );
}
