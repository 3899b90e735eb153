import type { ReadonlyGraph, SetView, VertexKey } from '@livegraph/core';
import { noSuchVertex, SnapshotSet } from '@livegraph/core/internal';
import type { GraphChange } from '@livegraph/listenable';
import type { ComponentLedger } from './component-ledger';
import { DynamicForest, type ForestListener } from './forest/dynamic-forest';
import { type Numbering, numberGraph } from './numbering';

/** The components of one state of a graph: it gives the forest's integers their vertices, ids and sets. */
export class Components<V, E> implements ForestListener {
  readonly forest: DynamicForest;
  readonly #ledger: ComponentLedger<V>;
  readonly #key: VertexKey<V> | undefined;
  readonly #numbering: Numbering<V>;
  /** By vertex number: the vertex, and its place in insertion order. */
  readonly #vertices: (V | undefined)[];
  readonly #ranks: number[];
  #lastRank = 0;
  /** By component number. */
  readonly #ids: number[] = [0];
  readonly #sets: (SetView<V> | undefined)[] = [undefined];
  #allSets: readonly SetView<V>[] | undefined;

  /** Reads the whole graph. Components that are the same as in `previous` keep their ids and sets. */
  constructor(graph: ReadonlyGraph<V, E>, ledger: ComponentLedger<V>, previous?: Components<V, E>) {
    this.#ledger = ledger;
    this.#key = graph.getVertexKey();
    const [numbering, numbers, ends] = numberGraph(graph);
    this.#numbering = numbering;
    this.#vertices = Array(numbers.length + 1);
    this.#ranks = Array(numbers.length + 1);
    graph.vertexSet().forEach((vertex) => {
      this.#register(vertex, numbers[this.#lastRank]);
    });
    this.forest = new DynamicForest(this, numbers, ends);
    ledger.forgetRetired();
    if (previous) this.#succeed(previous);
    else for (const component of this.forest.components()) this.#name(component, ledger.takeId());
  }

  /** Whether the graph is empty, while arrays sized for a large one are still held. */
  get isOversized(): boolean {
    return this.forest.componentCount === 0 && this.#vertices.length > 64;
  }

  /** The number of the vertex's component, which holds until the next change. */
  componentOf(method: string, vertex: V): number {
    return this.forest.componentOf(this.#numberOf(method, vertex));
  }

  idOf(component: number): number {
    return this.#ids[component];
  }

  setOf(component: number): SetView<V> {
    this.#sets[component] ??= this.#snapshot(component);
    return this.#sets[component];
  }

  /** All components, in the order of their earliest vertices. */
  allSets(): readonly SetView<V>[] {
    if (this.#allSets) return this.#allSets;
    const ranked = this.forest.components().map((component) => {
      const set = this.setOf(component);
      const [earliest] = set;
      return { set, rank: this.#ranks[this.#numberOf('connectedSets', earliest)] };
    });
    this.#allSets = Object.freeze(ranked.sort((a, b) => a.rank - b.rank).map(({ set }) => set));
    return this.#allSets;
  }

  /** Follows one change. If `vertexKey` throws, nothing has been touched. */
  apply(change: GraphChange<V, E>): void {
    switch (change.type) {
      case 'edgeAdded':
        this.forest.addEdge(
          this.#numberOf(change.type, change.source),
          this.#numberOf(change.type, change.target),
        );
        break;
      case 'edgeRemoved':
        this.forest.removeEdge(
          this.#numberOf(change.type, change.source),
          this.#numberOf(change.type, change.target),
        );
        break;
      case 'vertexAdded':
        this.#addVertex(this.#numbering.added(change.vertex), change.vertex);
        break;
      case 'vertexRemoved':
        this.#removeVertex(this.#numbering.removed(change.vertex));
    }
  }

  merging(from: number, into: number): void {
    const ledger = this.#ledger;
    if (ledger.isHeard)
      ledger.recordMove('componentsMerged', this.#ids[from], this.#ids[into], this.setOf(from));
    ledger.retireId(this.#ids[from]);
    this.#invalidate(from);
    this.#invalidate(into);
  }

  split(from: number, into: number): void {
    const ledger = this.#ledger;
    this.#invalidate(from);
    this.#name(into, ledger.takeId());
    if (ledger.isHeard)
      ledger.recordMove('componentSplit', this.#ids[from], this.#ids[into], this.setOf(into));
  }

  #numberOf(method: string, vertex: V): number {
    const number = this.#numbering.slotOf(vertex);
    if (number === 0) throw noSuchVertex(method, vertex);
    return number;
  }

  #register(vertex: V, number: number): void {
    this.#vertices[number] = vertex;
    this.#ranks[number] = ++this.#lastRank;
  }

  #name(component: number, id: number): void {
    this.#ids[component] = id;
    this.#invalidate(component);
  }

  #invalidate(component: number): void {
    this.#sets[component] = undefined;
    this.#allSets = undefined;
  }

  #snapshot(component: number): SetView<V> {
    // Numbers are in insertion order until one is reused, so the native sort leaves little for the second.
    const members = Array.from(this.forest.membersOf(component).sort());
    members.sort((a, b) => this.#ranks[a] - this.#ranks[b]);
    return new SnapshotSet(
      members.map((number) => this.#vertices[number] as V),
      this.#key,
    );
  }

  #addVertex(number: number, vertex: V): void {
    this.forest.addVertex(number);
    const component = this.forest.componentOf(number);
    this.#register(vertex, number);
    this.#name(component, this.#ledger.takeId());
    this.#recordLife('componentCreated', component);
  }

  #removeVertex(number: number): void {
    const component = this.forest.componentOf(number);
    this.#recordLife('componentRemoved', component);
    this.#ledger.retireId(this.#ids[component]);
    this.#invalidate(component);
    this.forest.removeVertex(number);

    this.#vertices[number] = undefined;
  }

  #recordLife(type: 'componentCreated' | 'componentRemoved', component: number): void {
    if (this.#ledger.isHeard) this.#ledger.recordLife(type, this.#ids[component], this.setOf(component));
  }

  /** For each component, the one in `previous` with the same vertices, or 0. */
  #matchesIn(previous: Components<V, E>): Map<number, number> {
    const matches = new Map<number, number>();
    const oldNumbers = new Map<V | undefined, number>();
    previous.#vertices.forEach((vertex, number) => {
      oldNumbers.set(vertex, number);
    });
    for (const [number, vertex] of this.#vertices.entries()) {
      if (vertex === undefined) continue;
      const component = this.forest.componentOf(number);
      const oldNumber = oldNumbers.get(vertex);
      const old = oldNumber ? previous.forest.componentOf(oldNumber) : 0;
      const agrees = old !== 0 && (matches.get(component) ?? old) === old;
      matches.set(
        component,
        agrees && previous.forest.sizeOf(old) === this.forest.sizeOf(component) ? old : 0,
      );
    }
    return matches;
  }

  #succeed(previous: Components<V, E>): void {
    const matches = this.#matchesIn(previous);
    const surviving = new Set(matches.values());
    for (const old of previous.forest.components()) {
      if (!surviving.has(old)) previous.#recordLife('componentRemoved', old);
    }
    for (const [component, old] of matches) {
      this.#name(component, old === 0 ? this.#ledger.takeId() : previous.#ids[old]);
      if (old === 0) this.#recordLife('componentCreated', component);
      else this.#sets[component] = previous.#sets[old];
    }
    if (!surviving.has(0) && matches.size === previous.forest.componentCount)
      this.#allSets = previous.#allSets;
  }
}
