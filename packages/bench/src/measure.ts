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

/** The milliseconds of one call. */
export function timeOnce(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The mean and the worst milliseconds of `count` steps, each made once. */
export function timeSteps(
  count: number,
  step: (index: number) => unknown,
): { mean: number[]; worst: number[] } {
  const start = performance.now();
  let [previous, worst] = [start, 0];
  for (let index = 0; index < count; index++) {
    step(index);
    const now = performance.now();
    worst = Math.max(worst, now - previous);
    previous = now;
  }
  return { mean: [(previous - start) / count], worst: [worst] };
}
