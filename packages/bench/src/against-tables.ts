import { AUDIENCES, GRAPH_ROWS } from './graph-tables';
import { type Measurement, median } from './measure';
import { checkAgreement, figure, inBuild, inRounds, ratio, type Scale, table, withSpread } from './report';
import type { Shape } from './shapes';

/** The package folders of this build and of the one that it is compared with. */
export type Builds = readonly [ours: string, other: string];

const HEADER = ['Work', 'This build', 'The other', 'This ÷ the other'];
const SHAPES: [shape: Shape, hasSubscriber: boolean][] = [
  ['random', false],
  ['ring', false],
  ['ever new edges', false],
  ['sparse', true],
];

/** Measures both builds in alternating processes, and stops the run if their answers differ. */
function compare(
  what: string,
  builds: Builds,
  rounds: number,
  measure: (build: string) => Measurement,
): Measurement[] {
  const results = inRounds(
    rounds,
    builds.map((build) => () => measure(build)),
  );
  checkAgreement(`${what} in the two builds`, ...results);
  return results;
}

function row(label: string, results: Measurement[], metric: string, factor = 1): string[] {
  const [ours, other] = results.map(({ samples }) => samples[metric]);
  return [label, withSpread(ours, factor), withSpread(other, factor), ratio(median(ours) / median(other))];
}

/** The graph's basic operations in two builds, on a large and a small graph. */
export function* graphAgainst({ size, runs, rounds, isFull }: Scale, builds: Builds): Iterable<string> {
  for (const [vertices, passes, processes] of [
    [size, Math.min(runs, 2), Math.min(rounds, 3)],
    [Math.min(size, 1000), (isFull ? 50 : 10) * runs, rounds],
  ]) {
    const results = compare('the graph', builds, processes, (build) =>
      inBuild(build, 'measureGraph', 'livegraph', vertices, passes),
    );
    yield table(
      `${figure(vertices)} vertices and ${figure(5 * vertices)} edges, with one listener`,
      HEADER,
      GRAPH_ROWS.map(([metric, label]) => row(label, results, metric)),
    );
  }
}

/** What listening costs in two builds. */
export function* eventsAgainst({ runs, rounds }: Scale, builds: Builds): Iterable<string> {
  const rows = Object.entries(AUDIENCES).map(([name, audience]) => {
    const results = compare(name, builds, Math.min(rounds, 3), (build) =>
      inBuild(build, 'measureEvents', audience, 10 * runs),
    );
    const bytes = results.map(({ samples }) => figure(median(samples.bytes)));
    return [...row(name, results, 'nanoseconds'), bytes.join(' / ')];
  });
  yield table('One change (a vertex added or removed), ns', [...HEADER, 'Bytes allocated by each'], rows);
}

/** Live components in two builds. */
export function* componentsAgainst({ size, updates, rounds }: Scale, builds: Builds): Iterable<string> {
  const rows = SHAPES.flatMap(([shape, hasSubscriber]) => {
    const name = hasSubscriber ? `${shape} with component events` : shape;
    const results = compare(name, builds, Math.min(rounds, 3), (build) =>
      inBuild(build, 'measureInspector', shape, size, updates, 1, hasSubscriber),
    );
    return [
      row(`${name}: update and query, µs`, results, 'mean', 1000),
      row(`${name}: first query, ms`, results, 'first'),
      row(`${name}: bytes per vertex or edge`, results, 'bytes'),
    ];
  });
  yield table(`Live components, ${figure(size)} vertices`, HEADER, rows);
}
