import { setImmediate } from 'node:timers/promises';
import { afterEach } from 'vitest';

// Vitest fails a run whose worker reads no message for a minute, which a file of synchronous tests can do on a slow machine.
afterEach(() => setImmediate());
