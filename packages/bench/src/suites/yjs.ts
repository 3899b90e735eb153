import * as livegraph from 'livegraph';
import { seededRandom } from '../../../testkit/src/random';
import { type Measurement, timeOnce, timeSteps } from '../measure';
import { namesFor } from '../shapes';

/** Binds a graph with two edges a vertex, lets a second peer join, and times the updates that it then receives. */
export async function measureYjs(size: number, count: number): Promise<Measurement> {
  // Loaded here, so that the worker also loads with an older build.
  const [{ bindYjs }, Y] = await Promise.all([import('livegraph/yjs'), import('yjs')]);
  const [names, random] = [namesFor(size), seededRandom(1)];
  const any = (): string => names[random(size)];
  const [here, there] = [0, 1].map(() => livegraph.createGraph<string, { x: number }>());
  for (const name of names) here.putVertex(name, { x: 0 });
  while (here.edgeSet().size < 2 * size) here.connect(any(), any());
  const [sender, receiver, bare] = [0, 1, 2].map(() => new Y.Doc());
  const bind = timeOnce(() => bindYjs(here, sender));
  const saved = Y.encodeStateAsUpdate(sender);
  for (const doc of [receiver, bare]) Y.applyUpdate(doc, saved);
  const join = timeOnce(() => bindYjs(there, receiver));

  const updates: Uint8Array[] = [];
  sender.on('update', (update: Uint8Array) => updates.push(update));
  for (let x = 1; updates.length < 2 * count; x++) {
    here.updateVertex(any(), { x });
    const edge = here.connect(any(), any());
    if (edge) here.removeEdge(edge);
  }
  const [bound, alone] = [receiver, bare].map((doc) => {
    // The first half warms the engine up.
    for (const update of updates.slice(0, count)) Y.applyUpdate(doc, update);
    return timeSteps(updates.length - count, (at) => Y.applyUpdate(doc, updates[count + at])).mean;
  });
  if (!livegraph.graphsEqual(here, there)) throw new Error('The peers differ.');
  return {
    samples: { bind: [bind], join: [join], bound, alone, bytes: [saved.length / (2 * size)] },
    answers: [there.edgeSet().size],
  };
}
