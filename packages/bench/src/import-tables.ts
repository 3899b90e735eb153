import { median } from './measure';
import { checkAgreement, figure, inProcess, ratio, type Scale, table, withSpread } from './report';

/** Import beside Papa Parse feeding graphology, and how both grow with the file. */
export function* importTables({ size, runs, isFull }: Scale): Iterable<string> {
  const sizes = (isFull ? [1, 3, 10] : [1, 3]).map((factor) => factor * size);
  const rows = (['local', 'random'] as const).flatMap((locality) =>
    sizes.map((edges) => {
      const [ours, peer] = (['livegraph', 'graphology'] as const).map((library) =>
        inProcess('measureImport', library, locality, edges, library === 'livegraph' ? 2 * runs + 1 : runs),
      );
      checkAgreement('import', ours, peer);
      const [own, other] = [ours, peer].map(({ samples }) => samples.milliseconds);
      return [
        locality,
        figure(edges),
        withSpread(own, 1e6 / edges),
        withSpread(other, 1e6 / edges),
        ratio(median(other) / median(own), { atLeast: 1 }),
        figure(ours.samples.kept[0]),
        figure(ours.samples.peak[0]),
      ];
    }),
  );
  yield table(
    'CSV import, for each edge',
    [
      'Rows',
      'Edges',
      'livegraph, ns',
      'Papa Parse and graphology, ns',
      'Lead',
      'Bytes kept',
      'Bytes at the peak',
    ],
    rows,
  );
}
