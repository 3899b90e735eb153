import { DefaultGraph, DefaultListenableGraph, type Graph } from 'livegraph';
import { collect, type Measurement, time } from '../measure';

/** How a graph is listened to. */
export interface Audience {
  /** Missing for a plain `DefaultGraph`. */
  readonly callbacks?: number;
  readonly streams?: number;
  readonly reuseEvents?: boolean;
}

const CHANGES = 20_000;

/** Nanoseconds and allocated bytes for each change. Run it with a young generation that holds one pass. */
export function measureEvents({ callbacks, streams = 0, reuseEvents }: Audience, runs: number): Measurement {
  let graph: Graph<string, string> = new DefaultGraph<string, string>({ edgeSupplier: false });
  let latest: unknown;
  const hear = (event: unknown): void => {
    latest = event;
  };
  if (callbacks !== undefined) {
    const listenable = new DefaultListenableGraph(graph, { reuseEvents });
    for (let count = 0; count < callbacks; count++)
      listenable.addGraphListener({ vertexAdded: hear, vertexRemoved: hear });
    for (let count = 0; count < streams; count++) listenable.events$.subscribe(hear);
    graph = listenable;
  }
  graph.connect('a', 'b', { edge: 'ab' });
  const pass = (): void => {
    for (let count = 0; count < CHANGES; count += 2) {
      graph.addVertex('c');
      graph.removeVertex('c');
    }
  };
  // The first touch of the young generation's pages is slow, and is not what is being measured.
  for (let count = 0; count < 2_000_000; count++) hear(Array(8).fill(count));
  latest = undefined;
  const nanoseconds = time(pass, runs).map((milliseconds) => (milliseconds * 1e6) / CHANGES);
  const bytes = Array.from({ length: 5 }, () => {
    collect();
    const before = process.memoryUsage().heapUsed;
    pass();
    return (process.memoryUsage().heapUsed - before) / CHANGES;
  });
  if (Boolean(latest) !== Boolean(callbacks || streams))
    throw new Error('The listeners did not hear what they should');
  return { samples: { nanoseconds, bytes }, answers: [graph.version] };
}
