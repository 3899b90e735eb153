/* The first meeting of a graph and a document: what the document never had is added, and the rest is the document's. */
import type { Display } from './display';
import { type EdgeName, type Id, isInOrder, type Name, WEIGHT } from './layout';
import type { Account, Ledger, Life } from './ledger';
import { type Scribe, textsOf } from './scribe';
import type { AnyChange, SharedGraph } from './shared-graph';

type Texts = Map<Name, string>;

/** The graph as the changes that would build it. */
export function* additionsOf(graph: SharedGraph): Iterable<AnyChange> {
  for (const vertex of graph.vertexSet())
    yield { type: 'vertexAdded', vertex, attributes: graph.getVertexAttributes(vertex) };
  for (const edge of graph.edgeSet()) {
    const [source, target, weight] = [
      graph.getEdgeSource(edge),
      graph.getEdgeTarget(edge),
      graph.getEdgeWeight(edge),
    ];
    yield { type: 'edgeAdded', edge, source, target, weight, attributes: graph.getEdgeAttributes(edge) };
  }
}

function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

function contentOf(texts: Iterable<readonly [Name, string | undefined]>): string {
  const telling = [...texts].filter(
    ([name, text]) => text !== undefined && !(name === WEIGHT && text === '1'),
  );
  return JSON.stringify(telling.map((entry) => JSON.stringify(entry)).sort());
}

const latestOf = ({ lives, latest }: Account): Life => lives.get(latest) as Life;
const tagOf = ({ element }: Account): Id => (element as EdgeName)[4];
const asCreated = (account: Account): string => contentOf(latestOf(account).first ?? []);
const asItIs = (account: Account): string =>
  contentOf(
    latestOf(account)
      .names()
      .map((name) => [name, latestOf(account).textOf(name)]),
  );

/**
 * Pairs the graph's edges between two vertices with the document's: alike ones first, and then any. So none doubles,
 * whether the graph is the one that the document began with, or a copy saved at some later time.
 */
function match(own: Texts[], living: Account[], ended: Account[]): (Account | undefined)[] {
  const matches: (Account | undefined)[] = [];
  if (living.length + ended.length === 0) return matches;
  const [contents, taken] = [own.map(contentOf), new Set<Account>()];
  const pair = (accounts: Account[], contentIn?: (account: Account) => string): void => {
    const free = groupBy(
      accounts.filter((account) => !taken.has(account)).reverse(),
      contentIn ?? (() => ''),
    );
    for (const [at, content] of contents.entries()) {
      const account = matches[at] ?? free.get(contentIn ? content : '')?.pop();
      matches[at] = account;
      if (account) taken.add(account);
    }
  };
  for (const accounts of [living, ended])
    for (const contentIn of [asCreated, asItIs]) pair(accounts, contentIn);
  pair(living);
  // An unlike edge that was drawn and removed later has nothing to do with those of a starting graph.
  pair(ended.filter((account) => typeof tagOf(account) === 'number'));
  return matches;
}

/** Links each element of the graph to its account. It is called inside a transaction of the document. */
export function introduce(graph: SharedGraph, ledger: Ledger, display: Display, scribe: Scribe): void {
  const adopt = (account: Account, texts: Texts, edge?: unknown): void => {
    const { element, latest: life } = account;
    display.link(account, life, edge);
    display.touch(account);
    if (ledger.wantedLifeOf(account) === undefined) return;
    const known = new Set([WEIGHT, ...[...account.lives.values()].flatMap((each) => each.names())]);
    for (const [name, text] of texts)
      if (!known.has(name)) scribe.set({ element, life, slot: 'first', name }, text);
  };
  for (const vertex of graph.vertexSet()) {
    const [account, texts] = [ledger.accountOf(vertex as Id), textsOf(graph.getVertexAttributes(vertex))];
    if (account.latest < 0) scribe.create(account, texts);
    else adopt(account, texts);
  }

  const type = graph.getType();
  const pairOf = (source: Id, target: Id): string =>
    JSON.stringify(isInOrder(type, source, target) ? [source, target] : [target, source]);
  const endsOf = (edge: unknown): [Id, Id] => [
    graph.getEdgeSource(edge) as Id,
    graph.getEdgeTarget(edge) as Id,
  ];
  const theirs = groupBy(
    [...ledger.edges()].filter(({ latest }) => latest >= 0),
    ({ element }) => pairOf((element as EdgeName)[0], (element as EdgeName)[2]),
  );
  for (const [pair, edges] of groupBy(graph.edgeSet(), (edge) => pairOf(...endsOf(edge)))) {
    const ends = endsOf(edges[0]);
    // It leaves the graph with its end.
    if (ends.some((end) => ledger.accountOf(end).living === undefined)) continue;
    const accounts = theirs.get(pair) ?? [];
    const isLiving = (account: Account): boolean => ledger.wantedLifeOf(account) !== undefined;
    const texts = edges.map((edge) => textsOf(graph.getEdgeAttributes(edge), graph.getEdgeWeight(edge)));
    // Order is each peer's own, so parallel edges are counted in the order of what they hold.
    const contents = edges.length > 1 ? texts.map(contentOf) : [];
    const order = [...edges.keys()].sort(
      (a, b) => Number(contents[a] > contents[b]) - Number(contents[a] < contents[b]),
    );
    const own = order.map((at) => texts[at]);
    const matches = match(
      own,
      accounts.filter(isLiving),
      accounts.filter((account) => !isLiving(account)),
    );
    const used = new Set(accounts.map(tagOf));
    let tag = 0;
    for (const [at, edge] of order.map((at) => edges[at]).entries()) {
      const account = matches[at];
      // Counted tags are the same for all peers who bind this graph before they have heard of each other.
      while (used.has(tag)) tag++;
      if (account) adopt(account, own[at], edge);
      else scribe.create(ledger.accountOf(scribe.edgeName(...ends, tag++)), own[at], edge);
    }
  }
}
