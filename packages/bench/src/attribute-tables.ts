import { median } from './measure';
import { checkAgreement, figure, inProcess, inRounds, ratio, type Scale, table, withSpread } from './report';

const LIBRARIES = ['livegraph', '@antv/graphlib', 'graphology'] as const;

/** Attribute updates beside the peers, under many watches, and in a group. */
export function* attributeTables({ size, runs, rounds }: Scale): Iterable<string> {
  const rows = [size / 100, size].map((vertices) => {
    const updates = inRounds(
      rounds,
      LIBRARIES.map((library) => () => inProcess('measureUpdates', library, vertices, 5 * runs)),
    );
    checkAgreement('updates', ...updates);
    const times = updates.map(({ samples }) => samples.nanoseconds);
    const against = ratio(median(times[0]) / median(times[1]));
    return [figure(vertices), ...times.map((each) => withSpread(each)), against];
  });
  yield table(
    'One attribute update with a listener, ns',
    ['Vertices', ...LIBRARIES, 'Against @antv/graphlib'],
    rows,
  );

  const counts = [10, size / 10];
  const watches = inRounds(
    rounds,
    counts.map((count) => () => inProcess('measureWatches', count, 3 * runs)),
  );
  checkAgreement('watches', ...watches);
  const [few, many] = watches.map(({ samples }) => samples.nanoseconds);
  yield table(
    'One update among watched vertices, ns',
    [...counts.map((count) => `${figure(count)} watches`), 'Growth'],
    [[withSpread(few), withSpread(many), ratio(median(many) / median(few))]],
  );

  const lengths = [size / 100, size];
  const groups = lengths.map((length) => inProcess('measureGroup', length));
  checkAgreement('groups', ...groups);
  yield table(
    'Heap growth with an open group, kB',
    lengths.map((length) => `${figure(length)} updates`),
    [groups.map(({ samples }) => figure(samples.bytes[0] / 1000))],
  );
}
