import type { ReadonlyGraph } from '@livegraph/core';
import { canNameByCopy, keyOf, sameKey, storedEdge } from '@livegraph/core/internal';
import type { Change } from '../changes/change';
import { isAboutVertex } from '../changes/kinds';
import { emptyList } from '../delivery/empty-list';
import type { ChangeSource, Follower } from '../sources/change-source';

/** What a watcher is about: one element, or with neither the whole graph. */
export type Subject<V, E> = { readonly vertex: V } | { readonly edge: E } | undefined;

interface Watcher {
  /** Missing once it has stopped. */
  check: (() => void) | undefined;
}

/** The watchers of each subject, by its key. */
type Groups = Map<unknown, Set<Watcher>>;

/** The watchers of one graph or view. It follows the graph while there are any, and wakes only those concerned. */
export class Watchers<V, E> implements Follower<V, E> {
  readonly #graph: ReadonlyGraph<V, E>;
  readonly #source: ChangeSource<V, E>;
  readonly #ofGraph: Groups = new Map();
  readonly #ofVertices: Groups = new Map();
  readonly #ofEdges: Groups = new Map();
  /** Those whose edge may be stored as another object, as an adapter's pairs are. Each is tried for each change. */
  readonly #ofCopies: Groups = new Map();
  readonly #lastStored = new Map<unknown, E | undefined>();
  /** For each change of the open transaction, the groups that it touches. */
  readonly #touched: (Set<Watcher> | undefined)[][] = [];
  /** Those who joined inside it, and so may have seen what is then rolled back. */
  readonly #newcomers: Watcher[] = [];
  #count = 0;
  #detach: (() => void) | undefined;

  constructor(graph: ReadonlyGraph<V, E>, source: ChangeSource<V, E>) {
    this.#graph = graph;
    this.#source = source;
  }

  add(subject: Subject<V, E>, check: () => void): () => void {
    const [groups, key] = this.#placeOf(subject);
    const watcher: Watcher = { check };
    const group = groups.get(key) ?? new Set();
    if (groups === this.#ofCopies) this.#lastStored.set(key, storedEdge(this.#graph, key as E));
    groups.set(key, group.add(watcher));
    if (this.#source.journal.dispatcher.depth > 0) this.#newcomers.push(watcher);
    if (this.#count++ === 0) this.#detach = this.#source.follow(this, 'index');
    return () => {
      watcher.check = undefined;
      if (!group.delete(watcher)) return;
      if (group.size === 0 && groups.delete(key) && groups === this.#ofCopies) this.#lastStored.delete(key);
      if (--this.#count > 0) return;
      this.#detach?.();
      this.#forgetTouched();
    };
  }

  applied(change: Change<V, E>): void {
    const touched = [this.#ofGraph.get(undefined)];
    // Pushed first, so that a `vertexKey` that throws leaves one entry for each change all the same.
    this.#touched.push(touched);
    if (isAboutVertex(change)) touched.push(this.#at(change.vertex));
    else {
      touched.push(this.#ofEdges.get(change.edge), this.#at(change.source), this.#at(change.target));
      if (this.#ofCopies.size > 0) this.#matchCopies(change.edge, touched);
    }
  }

  reverted(inverse: Change<V, E>): void {
    this.#touched.pop();
    if (!isAboutVertex(inverse)) this.#matchCopies(inverse.edge, []);
  }

  closed(): void {
    if (this.#touched.length + this.#newcomers.length === 0) return;
    const groups = new Set<Set<Watcher> | undefined>();
    for (const touched of this.#touched) for (const group of touched) if (group) groups.add(group);
    const woken = new Set(this.#newcomers);
    for (const group of groups) for (const watcher of group ?? []) woken.add(watcher);
    this.#forgetTouched();
    if (woken.size === 0) return;
    this.#source.journal.dispatcher.enqueue(() => {
      for (const watcher of woken) watcher.check?.();
    });
  }

  #placeOf(subject: Subject<V, E>): [Groups, unknown] {
    if (!subject) return [this.#ofGraph, undefined];
    if ('vertex' in subject) return [this.#ofVertices, keyOf(this.#graph.getVertexKey(), subject.vertex)];
    return [canNameByCopy(this.#graph, subject.edge) ? this.#ofCopies : this.#ofEdges, subject.edge];
  }

  #at(vertex: V): Set<Watcher> | undefined {
    if (this.#ofVertices.size === 0) return undefined;
    return this.#ofVertices.get(keyOf(this.#graph.getVertexKey(), vertex));
  }

  #matchCopies(edge: E, touched: (Set<Watcher> | undefined)[]): void {
    for (const [copy, group] of this.#ofCopies) {
      const stored = storedEdge(this.#graph, copy as E);
      if (sameKey(stored, edge) || sameKey(this.#lastStored.get(copy), edge)) touched.push(group);
      this.#lastStored.set(copy, stored);
    }
  }

  #forgetTouched(): void {
    emptyList(this.#touched);
    emptyList(this.#newcomers);
  }
}
