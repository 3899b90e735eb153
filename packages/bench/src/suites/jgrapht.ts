import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import type { Measurement } from '../measure';
import { workloadFor } from '../shapes';
import { CHECKED_AT_START } from './components';

const JAR = process.env.JGRAPHT_JAR ?? '/usr/share/java/jgrapht-core.jar';
const UPDATES = 40;

/** Milliseconds for JGraphT's inspector to follow an update and answer; `undefined` without Java or the jar. */
export function measureJGraphT(size: number, count: number): Measurement | undefined {
  if (!existsSync(JAR) || spawnSync('javac', ['-version']).status !== 0) return undefined;
  const { edges, updates } = workloadFor('random', size, count);
  const steps = updates.slice(0, UPDATES).map(({ adds, edge, query }) => [Number(adds), ...edge, ...query]);
  const input = [[size, edges.length], ...edges, ...steps].map((line) => line.join(' ')).join('\n');
  const { stdout, stderr, status } = spawnSync(
    'java',
    ['-cp', JAR, 'packages/bench/src/suites/Inspect.java'],
    { input, encoding: 'utf8' },
  );
  if (status !== 0) throw new Error(`The JGraphT run failed: ${stderr}`);
  const lines: [number, boolean, number][] = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  // A removal and the addition after it are averaged, and the first half warms the JVM up.
  const means = lines.flatMap(([milliseconds], index) =>
    index % 2 ? [(milliseconds + lines[index - 1][0]) / 2] : [],
  );
  return {
    samples: { mean: means.slice(means.length / 2) },
    answers: lines.slice(0, CHECKED_AT_START).map((line) => line.slice(1)),
  };
}
