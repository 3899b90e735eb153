import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const runCollector: () => void = runInNewContext('gc');

/** Collects garbage. */
export function collect(): void {
  runCollector();
}

/** Whether the garbage collector frees what `make` returns. */
export async function isCollected(make: () => object): Promise<boolean> {
  const reference = new WeakRef(make());
  // A WeakRef keeps its target until the current job ends.
  await new Promise((resolve) => setTimeout(resolve));
  collect();
  return reference.deref() === undefined;
}

/** The bytes in use, typed arrays included. */
export function bytesInUse(): number {
  // Buffers are freed by the collection after the one that finds them dead.
  collect();
  collect();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
