import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const runCollector: () => void = runInNewContext('gc');

/** Collects garbage. */
export function collect(): void {
  runCollector();
}

const ATTEMPTS = 50;

/**
 * Whether the condition comes true while garbage is collected. It gets several tries, because a function that
 * the engine is optimizing in the background keeps its variables alive until that is done.
 */
async function holdsAfterCollecting(condition: () => boolean): Promise<boolean> {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    // Waiting also ends the current job, until which a WeakRef keeps its target.
    await new Promise((resolve) => setTimeout(resolve, 5 * attempt));
    collect();
    if (condition()) return true;
  }
  return false;
}

/** Whether the garbage collector frees what `make` returns. */
export function isCollected(make: () => object): Promise<boolean> {
  const reference = new WeakRef(make());
  return holdsAfterCollecting(() => reference.deref() === undefined);
}

/** Whether the bytes in use fall below this. */
export function memoryFallsBelow(bytes: number): Promise<boolean> {
  return holdsAfterCollecting(() => bytesInUse() < bytes);
}

/** The bytes in use, typed arrays included. */
export function bytesInUse(): number {
  // Buffers are freed by the collection after the one that finds them dead.
  collect();
  collect();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
