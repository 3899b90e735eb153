import type { DefaultGraph } from '@livegraph/core';
import {
  type GraphStore,
  placeOfEdge,
  placeOfVertex,
  type Revival,
  reviving,
} from '@livegraph/core/internal';
import type { Change } from '../changes/change';
import { elementOf, isAboutVertex, kindOf } from '../changes/kinds';
import { Journal, type Mark } from '../transaction/journal';
import type { ChangeSource } from './change-source';

/**
 * A graph whose changes a view works out from those of its source: none, one or many for each. It has its own log,
 * listeners and version, within the transactions of `root`.
 */
export class DerivedGraph<V, E> {
  readonly graph: DefaultGraph<V, E>;
  readonly source: ChangeSource<V, E>;
  readonly #journal: Journal<V, E>;
  readonly #store: GraphStore<V, E>;

  /** `graph` is empty, and nothing else writes to it. */
  constructor(graph: DefaultGraph<V, E>, root: Journal<V, E>, catchUp: () => void) {
    const journal = new Journal(graph, root.dispatcher);
    this.graph = graph;
    this.#journal = journal;
    this.#store = journal.store as GraphStore<V, E>;
    this.source = {
      journal: root,
      catchUp,
      outbox: journal.outbox,
      present: journal.present.bind(journal),
      follow: journal.follow.bind(journal),
      settle: journal.settle.bind(journal),
    };
  }

  /** Whether anything listens to it or follows it. */
  get isHeard(): boolean {
    return this.#journal.outbox.hasSubscribers || this.#journal.hasFollowers;
  }

  /** Makes a change, which has to fit, and tells the followers. It takes over the object. */
  emit(change: Change<V, E>): void {
    const [journal, store] = [this.#journal, this.#store];
    const kind = kindOf(change);
    const element = elementOf(change);
    let place: Revival | undefined;
    if (kind.effect !== 'adds')
      place = isAboutVertex(change) ? placeOfVertex(store, change.vertex) : placeOfEdge(store, change.edge);
    store.holds = 1;
    journal.gauge.start();
    // The revival only makes the record the very object that the source has.
    const { attributes } = change;
    reviving(store, attributes && { element, position: 0, attributes }, () => kind.apply(this.graph, change));
    place ??= {
      element,
      position: (isAboutVertex(change) ? store.vertexTable.order : store.edgeTable).newest,
    };
    journal.record(change, place);
  }

  mark(): Mark {
    return this.#journal.mark();
  }

  rollBackTo(mark: Mark): void {
    this.#journal.rollBackTo(mark);
  }

  /** A call that may change it begins. */
  open(): void {
    this.#journal.tellOpening();
  }

  /** Queues its changes since the last call as one change set. */
  commit(): void {
    this.#store.holds = 0;
    this.#journal.commit();
  }
}
