// Runs one measurement in a process of its own, so that no library warms or pollutes the engine for another.
import { measureAlgorithms, measureImport } from './suites/algorithms';
import { measureGroup, measureUpdates, measureWatches } from './suites/attributes';
import { measureInspector, measureRecomputation } from './suites/components';
import { measureEvents } from './suites/events';
import { measureGraph } from './suites/graph';
import { measureGrowth } from './suites/growth';

const SUITES = {
  measureAlgorithms,
  measureEvents,
  measureGraph,
  measureGroup,
  measureGrowth,
  measureImport,
  measureInspector,
  measureRecomputation,
  measureUpdates,
  measureWatches,
};

/** What a worker can be asked to run. */
export type Suites = typeof SUITES;

const [name, args] = process.argv.slice(2);
const suite = SUITES[name as keyof Suites] as (...args: unknown[]) => unknown;
console.log(JSON.stringify(suite(...JSON.parse(args))));
