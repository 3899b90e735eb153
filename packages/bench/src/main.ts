// npm run bench -- [--quick | --tiny] [--write] [graph] [events] [algorithms] [import] [components] [scaling]
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { componentTables, scalingTables } from './component-tables';
import { algorithmTables, eventTables, graphTables } from './graph-tables';
import { importTables } from './import-tables';
import { plot, type Series } from './plot';
import type { Scale } from './report';

const PAGE = 'docs/benchmarks.md';
const MARKER = '<!-- Below this line, npm run bench -- --write replaces everything. -->';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean' }, tiny: { type: 'boolean' }, write: { type: 'boolean' } },
});
let scale: Scale = { size: 100_000, updates: 100_000, runs: 3, rounds: 5, isFull: true };
if (values.quick) scale = { size: 5000, updates: 10_000, runs: 3, rounds: 1, isFull: false };
if (values.tiny) scale = { size: 500, updates: 200, runs: 1, rounds: 1, isFull: false };

const series: Series[] = [];
const parts: Record<string, () => Iterable<string>> = {
  graph: () => graphTables(scale),
  events: () => eventTables(scale),
  algorithms: () => algorithmTables(scale),
  import: () => importTables(scale),
  components: () => componentTables(scale),
  scaling: () => scalingTables(scale, series),
};
if (
  positionals.some((name) => !(name in parts)) ||
  (values.write && (positionals.length > 0 || !scale.isFull))
) {
  console.error(`The parts are ${Object.keys(parts).join(', ')}. --write needs a full run of them all.`);
  process.exit(1);
}

const sections = [
  `Node ${process.versions.node} on ${cpus().length} cores of an ${cpus()[0].model}, ${process.platform}.\n`,
];
console.log(
  scale.isFull ? sections[0] : `${sections[0]}The targets are for the full run, not for this smaller one.\n`,
);
for (const name of positionals.length > 0 ? positionals : Object.keys(parts)) {
  for (const section of parts[name]()) {
    console.log(section);
    sections.push(section);
  }
}
if (values.write) {
  const [introduction] = readFileSync(PAGE, 'utf8').split(MARKER);
  writeFileSync(
    PAGE,
    `${introduction}${MARKER}\n\n${sections.join('\n')}\n![Cost against graph size](scaling.svg)\n`,
  );
  writeFileSync('docs/scaling.svg', plot(series));
}
