import type { ReadonlyGraph, SetView } from '@livegraph/core';
import { keyOf, noSuchVertex, snapshotOf, type VertexTable } from '@livegraph/core/internal';
import type { GraphChange } from '@livegraph/listenable';
import type { ComponentLifeEvent, ComponentMoveEvent } from './component-events';
import type { ComponentLedger } from './component-ledger';
import { DynamicForest, type ForestListener } from './forest/dynamic-forest';
import { numberGraph } from './numbering';

/** The components of one state of a graph: it gives the forest's integers their vertices, ids and sets. */
export class Components<V, E> implements ForestListener {
  readonly forest: DynamicForest;
  readonly #ledger: ComponentLedger<V>;
  readonly #numbers: VertexTable<V>;
  readonly #isShared: boolean;
  /** By vertex number: the vertex, which a shared table forgets too early, and its place in insertion order. */
  readonly #vertices: (V | undefined)[];
  readonly #ranks: number[];
  #lastRank = 0;
  /** By component number. */
  readonly #ids: number[];
  readonly #sets: (SetView<V> | undefined)[];
  #allSets: readonly SetView<V>[] | undefined;

  /** Reads the whole graph. Components that are the same as in `previous` keep their ids and sets. */
  constructor(graph: ReadonlyGraph<V, E>, ledger: ComponentLedger<V>, previous?: Components<V, E>) {
    this.#ledger = ledger;
    const [numbers, isShared, ends] = numberGraph(graph);
    const inOrder = [...numbers.slots.values()];
    this.#numbers = numbers;
    this.#isShared = isShared;
    this.#vertices = [...numbers.objects];
    this.#ranks = Array(numbers.objects.length);
    for (const number of inOrder) this.#ranks[number] = ++this.#lastRank;
    this.forest = new DynamicForest(this, inOrder, ends);
    ledger.forgetRetired();
    const components = this.forest.components();
    this.#ids = Array(components.length + 1);
    this.#sets = Array(components.length + 1);
    if (previous) this.#inherit(previous);
    for (const component of components) {
      if (this.#ids[component] !== undefined) continue;
      this.#name(component);
      if (previous) this.#recordLife('componentCreated', component);
    }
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
    const { type } = change;
    if (type === 'vertexAdded') this.#addVertex(change.vertex);
    else if (type === 'vertexRemoved') this.#removeVertex(change.vertex);
    else if (type === 'edgeAdded' || type === 'edgeRemoved') {
      const source = this.#numberOf(type, change.source);
      const target = this.#numberOf(type, change.target);
      if (type === 'edgeAdded') this.forest.addEdge(source, target);
      else this.forest.removeEdge(source, target);
    }
  }

  merging(from: number, into: number): void {
    this.#recordMove('componentsMerged', from, into);
    this.#retire(from);
    this.#invalidate(into);
  }

  split(from: number, into: number): void {
    this.#invalidate(from);
    this.#name(into);
    this.#recordMove('componentSplit', from, into);
  }

  #numberOf(method: string, vertex: V): number {
    const number = this.#numbers.slotOf(vertex);
    if (number === 0) throw noSuchVertex(method, vertex);
    return number;
  }

  #name(component: number): void {
    this.#ids[component] = this.#ledger.takeId();
    this.#invalidate(component);
  }

  #retire(component: number): void {
    this.#ledger.retireId(this.#ids[component]);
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
    return snapshotOf(
      members.map((number) => this.#vertices[number] as V),
      this.#numbers.toKey,
    );
  }

  #addVertex(vertex: V): void {
    const numbers = this.#numbers;
    const number = this.#isShared
      ? numbers.slotOf(vertex)
      : numbers.add(keyOf(numbers.toKey, vertex), vertex);
    const component = this.forest.addVertex(number);
    this.#vertices[number] = vertex;
    this.#ranks[number] = ++this.#lastRank;
    this.#name(component);
    this.#recordLife('componentCreated', component);
  }

  #removeVertex(vertex: V): void {
    const numbers = this.#numbers;
    if (!this.#isShared) numbers.remove(keyOf(numbers.toKey, vertex), numbers.slotOf(vertex));
    const number = numbers.lastRemoved;
    const component = this.forest.componentOf(number);
    this.#recordLife('componentRemoved', component);
    this.#retire(component);
    this.forest.removeVertex(number);
    this.#vertices[number] = undefined;
  }

  #recordLife(type: ComponentLifeEvent<V>['type'], component: number): void {
    if (!this.#ledger.isHeard) return;
    this.#ledger.record({ type, id: this.#ids[component], vertices: this.setOf(component) });
  }

  #recordMove(type: ComponentMoveEvent<V>['type'], from: number, into: number): void {
    if (!this.#ledger.isHeard) return;
    const vertices = this.setOf(type === 'componentSplit' ? into : from);
    this.#ledger.record({ type, from: this.#ids[from], into: this.#ids[into], vertices });
  }

  /** Takes over the ids and sets of the components that have stayed the same, and records the others as removed. */
  #inherit(previous: Components<V, E>): void {
    const numbers = new Map(this.#vertices.map((vertex, number) => [vertex, number]));
    let isUnchanged = this.forest.componentCount === previous.forest.componentCount;
    for (const old of previous.forest.components()) {
      const homes = previous.forest.membersOf(old).map((member) => {
        const number = numbers.get(previous.#vertices[member]);
        return number ? this.forest.componentOf(number) : 0;
      });
      const [component] = homes;
      if (this.forest.sizeOf(component) === homes.length && homes.every((home) => home === component)) {
        this.#ids[component] = previous.#ids[old];
        this.#sets[component] = previous.#sets[old];
      } else {
        previous.#recordLife('componentRemoved', old);
        isUnchanged = false;
      }
    }
    if (isUnchanged) this.#allSets = previous.#allSets;
  }
}
