import { DATA_FOLDER } from '../../testkit/src/real-data';
import { type Measurement, median } from './measure';
import type { NetworkName } from './networks';
import { checkAgreement, figure, inProcess, inRounds, ratio, type Scale, table, withSpread } from './report';

const INSPECTORS = ['ConnectivityInspector', 'StrongConnectivityInspector', 'ShortestPathInspector'] as const;

/** A row of ours beside theirs, in µs for each step. */
function leadRow(work: string, peer: string, ours: Measurement, theirs: number[]): string[] {
  const { mean, worst } = ours.samples;
  const lead = ratio(median(theirs) / median(mean));
  return [work, withSpread(mean, 1000), withSpread(worst), peer, withSpread(theirs, 1000), lead];
}

function* leadRows({ size, updates, runs, isFull }: Scale): Iterable<string[]> {
  const hasData = isFull && DATA_FOLDER !== undefined;
  const together = (what: string, ...jobs: (() => Measurement)[]): Measurement[] => {
    const results = inRounds(runs, jobs);
    checkAgreement(what, ...results);
    return results;
  };
  const cycleCases: [work: string, name: NetworkName, size: number, count: number][] = [
    [
      `${figure(0.3 * size)} random edges on ${figure(size / 10)} vertices`,
      'no edges',
      size / 10,
      0.3 * size,
    ],
    [`churn in a DAG of ${figure(size)} packages`, 'dependencies', size, Math.max(updates / 50, 20)],
  ];
  for (const [work, name, vertices, count] of cycleCases) {
    const guards = ['wouldCreateCycle', 'forbidCycles', 'incremental-cycle-detect'] as const;
    const [asking, ruled, peer] = together(
      work,
      ...guards.map((guard) => () => inProcess('measureCycles', guard, name, vertices, count)),
    );
    yield leadRow(`${work}, by \`wouldCreateCycle\``, guards[2], asking, peer.samples.mean);
    yield leadRow('the same, by `forbidCycles`', guards[2], ruled, peer.samples.mean);
  }
  for (const name of hasData ? (['wiki-Vote', 'random'] as const) : (['random'] as const)) {
    const [ours] = together(name, () => inProcess('measureStrong', name, size, updates / 5));
    yield leadRow(
      `strong components under churn, ${name}`,
      '`stronglyConnectedComponents`',
      ours,
      ours.samples.recompute,
    );
  }
  const roads = hasData ? 'roads' : 'grid';
  for (const [name, count] of [
    ['random', updates / 5],
    [roads, updates / 50],
  ] as const) {
    const libraries = ['livegraph', 'dynamic-dijkstra'] as const;
    const [ours, peer] = together(
      name,
      ...libraries.map((library) => () => inProcess('measureDistances', library, name, size, count)),
    );
    yield leadRow(`distances under churn, ${name}`, libraries[1], ours, peer.samples.mean);
  }
  const finders = ['livegraph', 'ngraph.path'] as const;
  const [ours, peer] = together(
    'paths',
    ...finders.map((library) => () => inProcess('measurePaths', library, roads, size, 40)),
  );
  yield leadRow(`\`shortestPath\`, ${roads}`, "ngraph.path's `nba`", ours, peer.samples.mean);
}

/** Live order and distances beside their peers, and what filters, large batches and hard shapes cost. */
export function* indexTables(scale: Scale): Iterable<string> {
  const { size, updates, runs } = scale;
  yield table(
    'Live order and distances',
    ['Work', 'livegraph, µs', 'Worst, ms', 'Against', 'µs', 'Lead'],
    [...leadRows(scale)],
  );
  yield table(
    'An update and a query through a filter, µs',
    ['Inspector', 'Without the filter', 'With it', 'Ratio'],
    INSPECTORS.map((name) => {
      const both = inRounds(
        runs,
        [false, true].map(
          (isFiltered) => () => inProcess('measureFilter', name, isFiltered, size, updates / 2),
        ),
      );
      checkAgreement(name, ...both);
      const [direct, filtered] = both.map(({ samples }) => samples.mean);
      return [
        `\`${name}\``,
        withSpread(direct, 1000),
        withSpread(filtered, 1000),
        ratio(median(filtered) / median(direct)),
      ];
    }),
  );
  yield table(
    'One batch that removes half the edges, ms',
    [
      'Inspector',
      'Batch and next answer',
      'The batch alone',
      'A rebuild after it',
      'Against the batch and two rebuilds',
    ],
    INSPECTORS.map((name) => {
      const [{ samples }] = inRounds(runs, [() => inProcess('measureBulk', name, size)]);
      const { followed, edit, rebuild } = samples;
      const against = ratio(median(followed) / (median(edit) + 2 * median(rebuild)));
      return [`\`${name}\``, ...[followed, edit, rebuild].map((each) => withSpread(each)), against];
    }),
  );
  yield table(
    `A directed ring of ${figure(size)}, cut next to the source and closed, ms`,
    ['Inspector', 'Cut', 'Close', 'Rebuild', 'The worse, in rebuilds'],
    INSPECTORS.slice(1).map((name) => {
      const { cut, close, rebuild } = inProcess('measureHardShape', name, size, 2 * runs).samples;
      const against = ratio(Math.max(median(cut), median(close)) / median(rebuild));
      return [`\`${name}\``, ...[cut, close, rebuild].map((each) => withSpread(each)), against];
    }),
  );
}
