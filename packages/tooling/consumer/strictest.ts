// Compiled with exactOptionalPropertyTypes against the oldest RxJS, and run.
import * as lg from 'livegraph';
import { importCsv } from 'livegraph/io';
import { debounceTime, firstValueFrom } from 'rxjs';

const none = undefined;
const graph = lg.createGraph<string>({
  directed: none,
  vertexKey: none,
  maxCascade: none,
  reuseEvents: none,
});
const changes = firstValueFrom(graph.changes$.pipe(debounceTime(1)));
graph.on('changed', () => {}, { signal: none });
{
  using history = new lg.GraphHistory(graph, { limit: none });
  graph.connect('a', 'b', { weight: none, edge: none });
  history.markSaved();
}
const walked = [...new lg.BreadthFirstIterator(graph, { start: none, starts: none, crossComponent: none })];
const read = importCsv('a,b\nb,c\n', { format: none, header: none, limits: { maxEdges: none }, into: none });
const counts = [(await changes).length, walked.length, read.graph.edgeSet().size].join();
if (counts !== '3,2,2') throw new Error(`The counts are ${counts}.`);
