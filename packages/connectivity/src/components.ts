import type { ReadonlyGraph, SetView } from '@livegraph/core';
import { noSuchVertex, type Place, snapshotOf } from '@livegraph/core/internal';
import { type Change, Numbering } from '@livegraph/listenable/internal';
import type { ComponentLifeEvent, ComponentMoveEvent } from './component-events';
import type { ComponentLedger } from './component-ledger';
import { ComponentList, type Listable } from './component-list';
import { DynamicForest, type ForestListener } from './forest/dynamic-forest';

/** The components of one state of a graph: it gives the forest's integers their vertices, ids and sets. */
export class Components<V, E> implements ForestListener, Listable<V> {
  readonly forest: DynamicForest;
  readonly numbering: Numbering<V, E>;
  readonly list: ComponentList<V>;
  readonly #ledger: ComponentLedger<V>;
  /** By component number. */
  readonly #ids: number[];
  readonly #sets: (SetView<V> | undefined)[];
  /** By component number, while it has a set: the number of its earliest vertex, or 0 if that is to be looked up. */
  readonly #earliest: number[];
  /** Set while the forest is being changed. If that fails, as when the stack overflows, it cannot be read. */
  #isTorn = false;

  /** Reads the whole graph. Components that are the same as in `previous` keep their ids and sets. */
  constructor(graph: ReadonlyGraph<V, E>, ledger: ComponentLedger<V>, previous?: Components<V, E>) {
    this.#ledger = ledger;
    this.numbering = new Numbering(graph, previous?.numbering);
    this.forest = new DynamicForest(this, this.numbering.inOrder(), this.numbering.ends());
    this.list = new ComponentList(this, previous?.list);
    ledger.forgetPast();
    const components = this.all();
    this.#ids = Array(components.length + 1);
    this.#sets = Array(components.length + 1);
    this.#earliest = Array(components.length + 1);
    if (previous && !previous.#isTorn) this.#inherit(previous);
    for (const component of components) {
      if (this.#ids[component] !== undefined) continue;
      this.#ids[component] = ledger.takeId();
      if (previous) this.#recordLife('componentCreated', component);
    }
  }

  /** The number of the vertex's component, which holds until the next change. */
  componentOf(method: string, vertex: V): number {
    return this.forest.componentOf(this.#numberOf(method, vertex));
  }

  all(): number[] {
    return this.forest.components();
  }

  exists(component: number): boolean {
    return this.forest.sizeOf(component) > 0;
  }

  idOf(component: number): number {
    return this.#ids[component];
  }

  setOf(component: number): SetView<V> {
    this.#sets[component] ??= this.#snapshot(component);
    return this.#sets[component];
  }

  rankOf(component: number): number {
    if (!this.#earliest[component]) {
      const [earliest] = this.setOf(component);
      this.#earliest[component] = this.#numberOf('connectedSets', earliest);
    }
    return this.numbering.rankOf(this.#earliest[component]);
  }

  /** Follows one change. If `vertexKey` throws, nothing has been touched. */
  apply(change: Change<V, E>, place: Place<V, E> | undefined): void {
    const { numbering, forest } = this;
    switch (change.type) {
      case 'vertexAdded':
        this.#addVertex(numbering.add(change.vertex));
        break;
      case 'vertexRemoved':
        this.#removeVertex(numbering.formerNumberOf(change.vertex, place));
        break;
      case 'edgeAdded':
      case 'edgeRemoved': {
        const source = this.#numberOf(change.type, change.source);
        const target = this.#numberOf(change.type, change.target);
        this.#isTorn = true;
        if (change.type === 'edgeAdded') forest.addEdge(source, target);
        else forest.removeEdge(source, target);
        break;
      }
      default:
        change.type satisfies 'edgeWeightUpdated' | 'vertexUpdated' | 'edgeUpdated';
    }
    this.#isTorn = false;
  }

  merging(from: number, into: number): void {
    this.#recordMove('componentsMerged', from, into);
    this.#end(from);
    this.#change(into);
  }

  split(from: number, into: number): void {
    this.#change(from);
    this.#begin(into);
    this.#recordMove('componentSplit', from, into);
  }

  #numberOf(method: string, vertex: V): number {
    const number = this.numbering.numberOf(vertex);
    if (number === 0) throw noSuchVertex(method, vertex);
    return number;
  }

  #begin(component: number): void {
    this.#ids[component] = this.#ledger.takeId();
    this.#replaceSet(component, this.#ledger.takeSet());
  }

  #change(component: number): void {
    this.#ledger.retireSet(this.#sets[component]);
    this.#replaceSet(component, this.#ledger.takeSet());
  }

  #end(component: number): void {
    this.#ledger.retireId(this.#ids[component]);
    this.#ledger.retireSet(this.#sets[component]);
    this.#replaceSet(component, undefined);
  }

  #replaceSet(component: number, set: SetView<V> | undefined): void {
    this.#sets[component] = set;
    this.#earliest[component] = 0;
    this.list.touch(component);
  }

  #snapshot(component: number): SetView<V> {
    const { numbering } = this;
    // Numbers are in insertion order until one is reused, so the native sort leaves little for the second.
    const members = Array.from(this.forest.membersOf(component).sort());
    members.sort((a, b) => numbering.rankOf(a) - numbering.rankOf(b));
    this.#earliest[component] = members[0];
    return snapshotOf(
      members.map((number) => numbering.vertices[number] as V),
      numbering.toKey,
    );
  }

  #addVertex(number: number): void {
    this.#isTorn = true;
    const component = this.forest.addVertex(number);
    this.#begin(component);
    this.#recordLife('componentCreated', component);
  }

  #removeVertex(number: number): void {
    this.#isTorn = true;
    const component = this.forest.componentOf(number);
    this.#recordLife('componentRemoved', component);
    this.#end(component);
    this.forest.removeVertex(number);
    this.numbering.release(number);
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
    const numbers = new Map(
      this.numbering.inOrder().map((number) => [this.numbering.vertices[number], number]),
    );
    for (const old of previous.all()) {
      const homes = previous.forest.membersOf(old).map((member) => {
        const number = numbers.get(previous.numbering.vertices[member]);
        return number ? this.forest.componentOf(number) : 0;
      });
      const [component] = homes;
      if (this.forest.sizeOf(component) === homes.length && homes.every((home) => home === component)) {
        this.#ids[component] = previous.#ids[old];
        const ranks = Array.from(previous.#sets[old] ?? [], (vertex) =>
          this.numbering.rankOf(numbers.get(vertex) ?? 0),
        );
        const isInOrder = ranks.every((rank, index) => index === 0 || ranks[index - 1] < rank);
        if (isInOrder) this.#sets[component] = previous.#sets[old];
      } else previous.#recordLife('componentRemoved', old);
    }
  }
}
