import { type Attributes, InvalidArgumentError, type ReadonlyGraph } from '@livegraph/core';
import {
  type Attributed,
  attributeStoreUnder,
  checkFunction,
  checkGraph,
  checkPresent,
  describe,
  NO_ATTRIBUTES,
  storedEdge,
  storedVertex,
  withAttributes,
} from '@livegraph/core/internal';
import { Observable } from 'rxjs';
import { deliverFirst } from '../delivery/live-value';
import type { Transactional } from '../listenable-graph';
import { requireChangeSource, settledVersionOf } from '../sources/registry';
import { Selection } from './selection';
import { shallowEqual } from './shallow';
import { type Watchable, watchableOf } from './watchable';
import { type Subject, Watchers } from './watchers';

/** A stream of the current value and then each different one, which can also be read at any time. */
export interface Watch<T> extends Observable<T> {
  /** The value now. It is the same object for as long as it stays equal. */
  get(): T;
}

/** What `watch` takes: a listenable graph or view, an inspector, or a history. */
export type WatchSource = Transactional | { dispose(): void };

type IsEqual<T> = (a: T, b: T) => boolean;

const watchersByGraph = /* @__PURE__ */ new WeakMap<object, unknown>();

function watchableIn<V, E>(method: string, graph: ReadonlyGraph<V, E>, subject?: Subject<V, E>): Watchable {
  checkGraph(method, graph);
  const source = requireChangeSource<V, E>(method, graph);
  return {
    dispatcher: source.journal.dispatcher,
    stamp: () => settledVersionOf(graph),
    subscribe(check, complete) {
      const watchers =
        (watchersByGraph.get(graph) as Watchers<V, E> | undefined) ?? new Watchers(graph, source);
      watchersByGraph.set(graph, watchers);
      const stops = [watchers.add(subject, check), source.outbox.subscribe([], check, complete)];
      return () => {
        for (const stop of stops) stop();
      };
    },
  };
}

function createWatch<T>(watchable: Watchable, select: () => T, isEqual: IsEqual<T>): Watch<T> {
  const { dispatcher } = watchable;
  const selection = new Selection(select, isEqual);
  const get = (): T => selection.at(watchable.stamp(), dispatcher.depth === 0);
  const stream = new Observable<T>((subscriber) => {
    let emitted: { readonly value: T } | undefined;
    const check = (): void => {
      try {
        const value = get();
        if (emitted && (Object.is(emitted.value, value) || isEqual(emitted.value, value))) return;
        emitted = { value };
        subscriber.next(value);
      } catch (error) {
        dispatcher.report(error);
      }
    };
    subscriber.add(watchable.subscribe(check, () => subscriber.complete()));
    if (!subscriber.closed) deliverFirst(dispatcher, check);
  });
  return Object.assign(stream, { get });
}

/** Watches a value of an element that `find` gives while it is there. Neither function meets its absence. */
function watchElement<X, T>(
  method: string,
  watchable: Watchable,
  find: () => X | undefined,
  select: (element: X) => T,
  isEqual: IsEqual<T>,
): Watch<T | undefined> {
  checkFunction(method, 'isEqual', isEqual);
  const selectIfThere = (): T | undefined => {
    const element = find();
    return element === undefined ? undefined : select(element);
  };
  return createWatch(watchable, selectIfThere, (a, b) =>
    a === undefined || b === undefined ? a === b : isEqual(a, b),
  );
}

/**
 * A value selected from a listenable graph or view, an inspector or a history. It emits at once, and then at most
 * once for a change set, when the value differs. By default that is judged shallowly, so the selector may return
 * a fresh array. A live `SetView` comes as a snapshot.
 */
export function watch<S extends WatchSource, T>(
  source: S,
  selector: (source: S) => T,
  isEqual: (a: T, b: T) => boolean = shallowEqual,
): Watch<T> {
  checkFunction('watch', 'the selector', selector);
  checkFunction('watch', 'isEqual', isEqual);
  const graph = source as unknown as ReadonlyGraph<unknown, unknown> | undefined;
  const watchable = watchableOf(source) ?? (graph?.vertexSet && watchableIn('watch', graph));
  if (watchable) return createWatch(watchable, () => selector(source), isEqual);
  throw new InvalidArgumentError(
    `watch: ${describe(source)} cannot be watched. Pass a listenable graph or view, an inspector or a history.`,
  );
}

/** A vertex's attributes, or `undefined` while it is not in the graph. */
export function watchVertex<V, E, VA = never, EA = never>(
  graph: ReadonlyGraph<V, E> & Transactional & Attributed<VA, EA>,
  vertex: V,
  selector?: undefined,
  isEqual?: (a: Attributes<VA>, b: Attributes<VA>) => boolean,
): Watch<Attributes<VA> | undefined>;
/**
 * A value of one vertex, or `undefined` while it is not in the graph. The selector runs only for a change set that
 * touches the vertex, its attributes or its edges.
 */
export function watchVertex<V, G, T>(
  graph: G & ReadonlyGraph<V, unknown> & Transactional,
  vertex: V,
  selector: (graph: G, vertex: V) => T,
  isEqual?: (a: T, b: T) => boolean,
): Watch<T | undefined>;
export function watchVertex<V>(
  graph: ReadonlyGraph<V, unknown>,
  vertex: V,
  selector: (graph: ReadonlyGraph<V, unknown>, vertex: V) => unknown = (_, stored) =>
    attributeStoreUnder(graph)
      ? withAttributes('watchVertex', graph).getVertexAttributes(stored)
      : NO_ATTRIBUTES,
  isEqual: IsEqual<never> = shallowEqual,
): Watch<unknown> {
  const watchable = watchableIn('watchVertex', graph, { vertex });
  checkPresent('watchVertex', 'vertex', vertex);
  checkFunction('watchVertex', 'the selector', selector);
  const find = (): V | undefined => storedVertex(graph, vertex);
  return watchElement(
    'watchVertex',
    watchable,
    find,
    (stored) => selector(graph, stored),
    isEqual as IsEqual<unknown>,
  );
}

/** An edge's attributes, or `undefined` while it is not in the graph. */
export function watchEdge<V, E, VA = never, EA = never>(
  graph: ReadonlyGraph<V, E> & Transactional & Attributed<VA, EA>,
  edge: E,
  selector?: undefined,
  isEqual?: (a: Attributes<EA>, b: Attributes<EA>) => boolean,
): Watch<Attributes<EA> | undefined>;
/**
 * A value of one edge, or `undefined` while it is not in the graph. The selector runs only for a change set that
 * touches the edge, its weight or its attributes.
 */
export function watchEdge<V, E, G, T>(
  graph: G & ReadonlyGraph<V, E> & Transactional,
  edge: E,
  selector: (graph: G, edge: E) => T,
  isEqual?: (a: T, b: T) => boolean,
): Watch<T | undefined>;
export function watchEdge<E>(
  graph: ReadonlyGraph<unknown, E>,
  edge: E,
  selector: (graph: ReadonlyGraph<unknown, E>, edge: E) => unknown = (_, stored) =>
    attributeStoreUnder(graph) ? withAttributes('watchEdge', graph).getEdgeAttributes(stored) : NO_ATTRIBUTES,
  isEqual: IsEqual<never> = shallowEqual,
): Watch<unknown> {
  const watchable = watchableIn('watchEdge', graph, { edge });
  checkPresent('watchEdge', 'edge', edge);
  checkFunction('watchEdge', 'the selector', selector);
  const find = (): E | undefined => storedEdge(graph, edge);
  return watchElement(
    'watchEdge',
    watchable,
    find,
    (stored) => selector(graph, stored),
    isEqual as IsEqual<unknown>,
  );
}
