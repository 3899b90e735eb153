import { DefaultGraph, type ReadonlyGraph, UnsupportedOperationError } from '@livegraph/core';
import { emptyGraph, optionsToCopy, storedVertex } from '@livegraph/core/internal';
import {
  type Change,
  copyChange,
  DerivedGraph,
  Dispatcher,
  emptyList,
  type Follower,
  type Following,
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
  readonly #following: Following | undefined;
  #filter: AnyFilter<V, E>;
  #selector: Selector<V, E>;
  /** The version of the source that is shown. */
  #version = Number.NaN;
  /** For each change of the open transaction that was followed, how things stood before it. */
  readonly #marks: [shown: Mark, errors: number][] = [];
  /** What predicates threw for those changes. A rollback takes that back too. */
  readonly #errors: unknown[] = [];
  #isDisposed = false;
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
    this.shown = new DerivedGraph(graph, this.#journal, this.catchUp);
    this.#selector = this.#forgiving(filter);
    this.#review(new Selector(source, graph, filter));
    this.shown.commit();
    this.#following = changes?.follow(this, 'view');
  }

  /** Catches up with changes that were not heard. */
  readonly catchUp = (): void => {
    if (!this.#isBusy && this.#journal.dispatcher.following) this.#following?.hurry();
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
    this.#admit('setFilter');
    this.#asChangeSet(() => {
      this.#review(new Selector(this.#source, this.shown.graph, filter));
      this.#filter = filter;
      this.#selector = this.#forgiving(filter);
    });
  }

  refilter(vertices: V[] | undefined): void {
    this.#admit('refilter');
    this.#asChangeSet(() => {
      if (vertices) this.catchUp();
      const stored = vertices
        ?.map((vertex) => storedVertex(this.#source, vertex))
        .filter((own): own is V => own !== undefined);
      this.#review(
        new Selector(this.#source, this.shown.graph, this.#filter),
        stored && [...new Set(stored)],
      );
    });
  }

  dispose(): void {
    this.#isDisposed = true;
    // What follows this view still has to hear the end of an open transaction.
    if (this.#journal.dispatcher.depth === 0) this.#following?.();
    this.shown.source.outbox.close();
  }

  opening(): void {
    if (this.shown.isHeard) this.catchUp();
    this.shown.open();
  }

  applied(change: Change<V, E>, versionBefore: number): void {
    if (versionBefore !== this.#version) return;
    this.#marks.push([this.shown.mark(), this.#errors.length]);
    this.#follow(change);
  }

  reverted(inverse: Change<V, E>, versionBefore: number): void {
    if (versionBefore !== this.#version) return;
    const mark = this.#marks.pop();
    // What came before the view was made, or before it last caught up, has no mark.
    if (!mark) this.#follow(inverse);
    else {
      this.#errors.length = mark[1];
      this.#update(() => this.shown.rollBackTo(mark[0]));
    }
  }

  closed(): void {
    try {
      if (this.shown.isHeard) this.catchUp();
    } finally {
      emptyList(this.#marks);
      if (this.#isDisposed) this.#following?.();
      this.#commit();
    }
  }

  #commit(): void {
    if (this.#errors.length > 0)
      for (const error of this.#errors.splice(0)) this.#journal.dispatcher.report(error);
    this.shown.commit();
  }

  #follow(change: Change<V, E>): void {
    this.#update(() => {
      for (const own of this.#ask(() => this.#selector.forChange(change)))
        this.shown.emit(own === change ? copyChange(own) : own);
    });
  }

  /** Runs predicates, which may read the graph but not change it. */
  #ask(select: () => Change<V, E>[]): Change<V, E>[] {
    const { dispatcher } = this.#journal;
    const [wasBusy, wasAsking] = [this.#isBusy, dispatcher.isAskingPredicate];
    this.#isBusy = dispatcher.isAskingPredicate = true;
    dispatcher.following++;
    try {
      return select();
    } finally {
      dispatcher.following--;
      dispatcher.isAskingPredicate = wasAsking;
      this.#isBusy = wasBusy;
    }
  }

  /** All predicates are asked before anything is changed, so that one that throws leaves the view as it was. */
  #review(selector: Selector<V, E>, vertices?: V[]): void {
    const { version } = this.#source;
    const changes = this.#ask(() => selector.forReview(vertices));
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
        this.#commit();
      }
    });
  }

  #forgiving(filter: AnyFilter<V, E>): Selector<V, E> {
    return new Selector(this.#source, this.shown.graph, filter, (error) => this.#errors.push(error));
  }

  #admit(method: string): void {
    const { dispatcher } = this.#journal;
    if (dispatcher.depth > 0)
      throw new UnsupportedOperationError(`${method}: not possible inside a batch. Call it before or after.`);
    dispatcher.admit();
  }
}
