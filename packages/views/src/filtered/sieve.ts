import { DefaultGraph, type ReadonlyGraph, UnsupportedOperationError } from '@livegraph/core';
import { emptyGraph, noSuchVertex, optionsToCopy, storedVertex } from '@livegraph/core/internal';
import {
  type Change,
  copyChange,
  DerivedGraph,
  Dispatcher,
  emptyList,
  type Follower,
  Journal,
  type Mark,
  sourceBehind,
} from '@livegraph/listenable/internal';
import type { AnyFilter } from './graph-filter';
import { Selector } from './selector';

/** Keeps a graph of what passes a filter in step with the source: change by change, or else by comparing the two. */
export class Sieve<V, E> implements Follower<V, E> {
  readonly shown: DerivedGraph<V, E>;
  readonly #source: ReadonlyGraph<V, E>;
  readonly #journal: Journal<V, E>;
  readonly #detach: (() => void) | undefined;
  #filter: AnyFilter<V, E>;
  #selector: Selector<V, E>;
  /** The version of the source that is shown. */
  #version = Number.NaN;
  /** For each change of the open transaction that was followed, how things stood before it. */
  readonly #marks: Mark[] = [];
  /** Set while it asks predicates or tells followers, whose queries get the graph as far as it has come. */
  #isBusy = false;

  constructor(source: ReadonlyGraph<V, E>, filter: AnyFilter<V, E>) {
    const changes = sourceBehind<V, E>(source);
    // A plain graph has no transactions, so the view gets some of its own.
    this.#journal =
      changes?.journal ?? new Journal(new DefaultGraph<V, E>({ edgeSupplier: false }), new Dispatcher());
    const graph = emptyGraph<V, E>({ ...optionsToCopy(source), weighted: true, allowsSelfLoops: true });
    this.#source = source;
    this.#filter = filter;
    this.shown = new DerivedGraph(graph, this.#journal);
    this.#selector = this.#forgiving(filter);
    this.#review(new Selector(source, graph, filter));
    this.shown.commit();
    this.#detach = changes?.follow(this, 'view');
  }

  /** Catches up with changes that were not heard. */
  readonly catchUp = (): void => {
    // A listener that hears the difference may make another.
    while (!this.#isBusy && this.#version !== this.#source.version) {
      if (this.#journal.dispatcher.depth > 0) {
        this.#review(this.#selector);
        return;
      }
      this.#asChangeSet(() => this.#version === this.#source.version || this.#review(this.#selector));
    }
  };

  setFilter(filter: AnyFilter<V, E>): void {
    this.#checkOutsideBatch('setFilter');
    this.#asChangeSet(() => {
      this.#review(new Selector(this.#source, this.shown.graph, filter));
      this.#filter = filter;
      this.#selector = this.#forgiving(filter);
    });
  }

  refilter(vertices: V[] | undefined): void {
    this.#checkOutsideBatch('refilter');
    this.#asChangeSet(() => {
      if (vertices) this.catchUp();
      const stored = vertices?.map((vertex) => {
        const own = storedVertex(this.#source, vertex);
        if (own === undefined) throw noSuchVertex('refilter', vertex);
        return own;
      });
      this.#review(
        new Selector(this.#source, this.shown.graph, this.#filter),
        stored && [...new Set(stored)],
      );
    });
  }

  dispose(): void {
    this.#detach?.();
    this.shown.source.outbox.close();
  }

  opening(): void {
    if (this.shown.isHeard) this.catchUp();
    this.shown.open();
  }

  applied(change: Change<V, E>, versionBefore: number): void {
    if (versionBefore !== this.#version) return;
    this.#marks.push(this.shown.mark());
    this.#follow(change);
  }

  reverted(inverse: Change<V, E>, versionBefore: number): void {
    if (versionBefore !== this.#version) return;
    const mark = this.#marks.pop();
    // What came before the view was made, or before it last caught up, has no mark.
    if (mark) this.#update(() => this.shown.rollBackTo(mark));
    else this.#follow(inverse);
  }

  closed(): void {
    try {
      if (this.shown.isHeard) this.catchUp();
    } finally {
      emptyList(this.#marks);
      this.shown.commit();
    }
  }

  #follow(change: Change<V, E>): void {
    this.#update(() => {
      for (const own of this.#selector.forChange(change))
        this.shown.emit(own === change ? copyChange(own) : own);
    });
  }

  /** All predicates are asked before anything is changed, so that one that throws leaves the view as it was. */
  #review(selector: Selector<V, E>, vertices?: V[]): void {
    const { dispatcher } = this.#journal;
    const { version } = this.#source;
    let changes: Change<V, E>[];
    this.#isBusy = true;
    dispatcher.following++;
    try {
      changes = selector.forReview(vertices);
    } finally {
      this.#isBusy = false;
      dispatcher.following--;
    }
    emptyList(this.#marks);
    this.#update(() => {
      for (const change of changes) this.shown.emit(change);
    }, version);
  }

  /** If `change` fails half way, the version stays wrong until the view catches up. */
  #update(change: () => void, version = this.#source.version): void {
    this.#version = Number.NaN;
    this.#isBusy = true;
    try {
      change();
      this.#version = version;
    } finally {
      this.#isBusy = false;
    }
  }

  #asChangeSet(change: () => unknown): void {
    this.#journal.transact(() => {
      // The transaction does this itself only while it has the view among its followers.
      this.shown.open();
      try {
        change();
      } finally {
        this.shown.commit();
      }
    });
  }

  #forgiving(filter: AnyFilter<V, E>): Selector<V, E> {
    return new Selector(this.#source, this.shown.graph, filter, (error) =>
      this.#journal.dispatcher.report(error),
    );
  }

  #checkOutsideBatch(method: string): void {
    if (this.#journal.dispatcher.depth === 0) return;
    throw new UnsupportedOperationError(`${method}: not possible inside a batch. Call it before or after.`);
  }
}
