import { InvalidArgumentError } from '@livegraph/core';
import { type AttributeRecord, describe, NO_ATTRIBUTES } from '@livegraph/core/internal';
import { jsonTextIfAny } from './json-text';
import { type EdgeName, type Id, isEdge, type Name, WEIGHT, weightOf } from './layout';
import type { Account, Ledger, Life } from './ledger';
import { type SharedGraph, valueIn } from './shared-graph';

/** The patch that gives these names the document's values. An equal value stays the same object. */
function patchFor(
  life: Life,
  attributes: AttributeRecord,
  names: Iterable<Name> | undefined,
): AttributeRecord {
  const patch: [string, unknown][] = [];
  for (const name of names ?? new Set([...life.names(), ...Object.keys(attributes)])) {
    if (name === WEIGHT) continue;
    const [text, own] = [life.textOf(name), valueIn({ attributes }, name)];
    // A value that could not be sent has no text, and stays unless the document has another.
    if (text !== (own === undefined ? undefined : jsonTextIfAny(own)))
      patch.push([name, text && JSON.parse(text)]);
  }
  return Object.fromEntries(patch);
}

function declined(what: string): InvalidArgumentError {
  return new InvalidArgumentError(
    `bindYjs: the graph declined ${what}, so it differs from its peers'. Give all peers the same options, an edgeSupplier that never repeats, and no vertexKey that joins ids.`,
  );
}

/** Makes the graph show what the document says, for the elements that may differ. */
export class Display {
  /** The accounts of the graph's edge objects. */
  readonly accounts = new Map<unknown, Account>();
  readonly #graph: SharedGraph;
  readonly #ledger: Ledger;
  readonly #report: (error: unknown) => void;
  /** Each with the names whose values may differ, or with none if any may. */
  readonly #stale = new Map<Account, Set<Name> | undefined>();

  constructor(graph: SharedGraph, ledger: Ledger, report: (error: unknown) => void) {
    this.#graph = graph;
    this.#ledger = ledger;
    this.#report = report;
  }

  get isStale(): boolean {
    return this.#stale.size > 0;
  }

  /** The graph may be wrong about this value or, without a name, about anything of this element. */
  touch(account: Account, name?: Name): void {
    if (name === undefined) this.#stale.set(account, undefined);
    else if (this.#stale.has(account)) this.#stale.get(account)?.add(name);
    else this.#stale.set(account, new Set([name]));
  }

  /** Notes that the graph shows this life of the element or, with `undefined`, none. */
  link(account: Account, life: number | undefined, edge?: unknown): void {
    this.accounts.delete(account.edge);
    account.shown = life;
    account.edge = edge;
    if (edge !== undefined) this.accounts.set(edge, account);
  }

  /** Makes the changes, inside a transaction. What the graph refuses is reported, and stops nothing else. */
  update(): void {
    const ledger = this.#ledger;
    const vertices = [...this.#stale].filter(([{ element }]) => !isEdge(element));
    for (const [{ element, shown, living }] of vertices) {
      if (shown === living) continue;
      for (const life of [shown, living])
        for (const edge of ledger.edgesAt(element as Id, life)) this.touch(edge);
    }
    const edges = [...this.#stale].filter(([{ element }]) => isEdge(element));
    this.#stale.clear();
    for (const [account] of [...edges, ...vertices]) this.#attempt(() => this.#hideIfEnded(account));
    for (const [account, names] of vertices) this.#attempt(() => this.#showVertex(account, names));
    for (const [account, names] of edges) this.#attempt(() => this.#showEdge(account, names));
  }

  #attempt(change: () => void): void {
    try {
      change();
    } catch (error) {
      this.#report(error);
    }
  }

  #hideIfEnded(account: Account): void {
    const { element, edge, shown } = account;
    if (shown === undefined || shown === this.#ledger.wantedLifeOf(account)) return;
    const graph = this.#graph;
    const isGone = isEdge(element)
      ? graph.removeEdge(edge) || !graph.containsEdge(edge)
      : graph.removeVertex(element) || !graph.containsVertex(element);
    if (!isGone) throw declined(`the removal of ${describe(edge ?? element)}`);
    this.link(account, undefined);
  }

  #showVertex(account: Account, names: Set<Name> | undefined): void {
    const graph = this.#graph;
    const { element: vertex, living, shown } = account;
    const life = account.lives.get(living ?? -1);
    if (!life) return;
    if (shown !== undefined)
      graph.updateVertex(
        vertex,
        patchFor(life, graph.getVertexAttributes(vertex), shown === living ? names : undefined),
      );
    // With a `vertexKey`, two of the document's vertices can be one here.
    else if (
      graph.containsVertex(vertex) ||
      !graph.putVertex(vertex, patchFor(life, NO_ATTRIBUTES, undefined))
    )
      throw declined(`the vertex ${describe(vertex)}`);
    this.link(account, living);
  }

  #showEdge(account: Account, names: Set<Name> | undefined): void {
    const graph = this.#graph;
    const wanted = this.#ledger.wantedLifeOf(account);
    const life = account.lives.get(wanted ?? -1);
    if (!life) return;
    const weight = graph.getType().weighted ? weightOf(life.textOf(WEIGHT)) : undefined;
    let { edge } = account;
    if (edge !== undefined) {
      if (weight !== undefined) graph.setEdgeWeight(edge, weight);
      graph.updateEdge(
        edge,
        patchFor(life, graph.getEdgeAttributes(edge), account.shown === wanted ? names : undefined),
      );
    } else {
      const [source, , target] = account.element as EdgeName;
      if ([source, target].every((end) => this.#ledger.accountOf(end).shown !== undefined))
        edge = graph.connect(source, target, {
          weight,
          attributes: patchFor(life, NO_ATTRIBUTES, undefined),
        });
      if (edge === undefined) throw declined(`an edge from ${describe(source)} to ${describe(target)}`);
    }
    this.link(account, wanted, edge);
  }
}
