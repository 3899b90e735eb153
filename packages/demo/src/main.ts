// What `npm start` runs. The example to read is close-hubs.ts.
import { resolve } from 'node:path';
import { closeHubs } from './close-hubs';
import { HELP, parseFlags } from './flags';
import { loadFile, loadFlights } from './load';
import { nameOf } from './wording';

/** Runs a step whose errors are the user's to fix, so they are printed without a stack. */
function orExit<T>(step: () => T): T {
  try {
    return step();
  } catch (error) {
    console.error(
      `${nameOf((error as Error).message)}\nOptions are given as flags here: see npm start -- --help`,
    );
    return process.exit(1);
  }
}

// A reader such as `head` may stop early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const request = orExit(() => parseFlags(process.argv.slice(2)));
if (request.wantsHelp) {
  console.log(HELP);
} else if (request.file === undefined) {
  console.log('US flight routes, 2008 (Bureau of Transportation Statistics, from vega-datasets)');
  closeHubs(loadFlights(), { vertex: ['airport', 'airports'], edge: ['route', 'routes'] }, console.log);
} else {
  // npm runs scripts in the project's root, and keeps the user's own folder in INIT_CWD.
  const path = resolve(process.env.INIT_CWD ?? '', request.file);
  const { graph, warnings } = orExit(() => loadFile(path, request));
  for (const warning of warnings) console.error(`Warning: ${nameOf(warning)}`);
  closeHubs(graph, { vertex: ['vertex', 'vertices'], edge: ['edge', 'edges'] }, console.log);
}
