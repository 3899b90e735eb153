import { figure, inProcess, inRounds, type Scale, table, withSpread } from './report';

/** What sharing a graph through Yjs costs, at two sizes. */
export function* yjsTables({ size, updates, runs }: Scale): Iterable<string> {
  const sizes = [Math.max(size / 100, 20), size];
  const results = inRounds(
    runs,
    sizes.map((each) => () => inProcess('measureYjs', each, updates / 10)),
  );
  yield table(
    'Editing together, with one attribute and two edges a vertex',
    [
      'Vertices',
      'A remote update, µs',
      'Yjs alone, µs',
      'Binding a full graph, ms',
      'Binding a full document, ms',
      'Bytes for each edge, vertices included',
    ],
    results.map(({ samples: { bound, alone, bind, join, bytes } }, at) => [
      figure(sizes[at]),
      withSpread(bound, 1000),
      withSpread(alone, 1000),
      withSpread(bind),
      withSpread(join),
      figure(bytes[0]),
    ]),
  );
}
