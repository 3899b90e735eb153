import { Bench } from 'tinybench';

export { bytesInUse, collect } from '../../testkit/src/collected';

/** What one process measured. Processes that did the same work must give the same `answers`. */
export interface Measurement {
  readonly samples: Record<string, number[]>;
  readonly answers: unknown[];
}

/** The milliseconds of each of `runs` calls, after a warm-up call. `prepare` runs untimed before each. */
export function time(work: () => unknown, runs: number, prepare?: () => void): number[] {
  const bench = new Bench({
    iterations: runs,
    time: 0,
    warmupIterations: Math.ceil(runs / 5),
    warmupTime: 0,
    throws: true,
    retainSamples: true,
  });
  bench.add('work', () => void work(), { async: false, beforeEach: prepare });
  const [{ result }] = bench.runSync();
  if (result.state !== 'completed') throw new Error(`The benchmark ended as ${result.state}`);
  return [...(result.latency.samples ?? [])];
}

/** The middle sample, or the mean of the two in the middle. */
export function median(samples: number[]): number {
  const sorted = [...samples].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
