// As a namespace, so that the worker also loads with an older build, which lacks some names.
import * as livegraph from 'livegraph';
import { seededRandom } from '../../testkit/src/random';
import { fromFile, grid, namesFor, type Pair, path, randomPairs } from './shapes';

/** An edge by the names of its ends, with its weight. */
export type Link = [source: string, target: string, weight: number];

/** A weighted graph, as lists that any library can be filled from. */
export interface Network {
  readonly names: string[];
  readonly links: Link[];
  readonly directed: boolean;
  /** Goes on from where making the network left it. */
  readonly random: (limit: number) => number;
}

type Maker = (size: number, random: Network['random']) => { size: number; edges: Pair[]; directed: boolean };

/** Each package needs four earlier ones: as often one of the latest hundred as one that many others need. */
function dependencies(size: number, random: Network['random']): Pair[] {
  const edges: Pair[] = [];
  for (let user = 1; user < size; user++) {
    const pick = (): number =>
      random(2) && edges.length > 0 ? edges[random(edges.length)][0] : Math.max(0, user - 1 - random(100));
    for (const needed of new Set([pick(), pick(), pick(), pick()])) edges.push([needed, user]);
  }
  return edges;
}

const NETWORKS = {
  random: (size, random) => ({ size, edges: randomPairs(size, 4 * size, random), directed: true }),
  'no edges': (size) => ({ size, edges: [], directed: true }),
  dependencies: (size, random) => ({ size, edges: dependencies(size, random), directed: true }),
  ring: (size) => ({ size, edges: [...path(size), [size - 1, 0] as Pair], directed: true }),
  grid: (size, random) => ({ size, edges: grid(size, random), directed: false }),
  'wiki-Vote': () => ({ ...fromFile('wiki-Vote.txt'), directed: true }),
  roads: () => ({ ...fromFile('usroads-48.mtx'), directed: false }),
} satisfies Record<string, Maker>;

/** The name of a network. */
export type NetworkName = keyof typeof NETWORKS;

/** The same network in every process that asks for it, with seeded weights from 1 to 100. */
export function networkFor(name: NetworkName, wanted: number): Network {
  const random = seededRandom(wanted + name.length);
  const { size, edges, directed } = NETWORKS[name](wanted, random);
  const names = namesFor(size);
  return { names, links: edges.map(([u, v]) => [names[u], names[v], 1 + random(100)]), directed, random };
}

/** A listenable graph of the network. */
export function graphOf({
  names,
  links,
  directed,
}: Network): livegraph.DefaultListenableGraph<string, livegraph.DefaultEdge<string>> {
  const graph = livegraph.createGraph<string>({ directed, weighted: true });
  for (const name of names) graph.addVertex(name);
  for (const [source, target, weight] of links) graph.connect(source, target, { weight });
  return graph;
}

/** Random links, each to be removed and added again, so that `count` steps take them all. */
export function linksToToggle({ links, random }: Network, count: number): Link[] {
  return Array.from({ length: count / 2 }, () => links[random(links.length)]);
}

/** Makes one of those steps. */
export function toggle(graph: livegraph.Graph<string, unknown>, toggled: Link[], step: number): void {
  const [source, target, weight] = toggled[step >> 1];
  if (step % 2) graph.connect(source, target, { weight });
  else graph.removeEdge(source, target);
}
