import { type GraphType, InvalidArgumentError } from '@livegraph/core';
import { describe } from '@livegraph/core/internal';
import { copyChange, type Journal, requireChangeSource } from '@livegraph/listenable/internal';
import type { Doc, Map as YMap, YMapEvent } from 'yjs';
import { Display } from './display';
import { additionsOf, introduce } from './introduction';
import { conflictIn, forbiddenIn, headerOf, isValueFor, readKey } from './layout';
import { Ledger } from './ledger';
import { netChanges } from './net-changes';
import { Scribe } from './scribe';
import { type AnyChange, type SharedGraph, unsharableIn } from './shared-graph';

function refuseUnsharable(changes: Iterable<AnyChange>): void {
  for (const change of changes) for (const error of unsharableIn(change)) throw error;
}

/** One graph and one map of a document, kept in step. It decides when each hears the other. */
export class Binding {
  isStopped = false;
  readonly #graph: SharedGraph;
  readonly #type: GraphType;
  readonly #journal: Journal<unknown, unknown>;
  readonly #doc: Doc;
  readonly #map: YMap<unknown>;
  readonly #ledger = new Ledger();
  readonly #display: Display;
  readonly #scribe: Scribe;
  readonly #stops: (() => void)[] = [];
  /** What is to be reported with the next update. */
  readonly #problems: unknown[] = [];
  /** Filled with the open transaction's changes if it commits. Their turn to be sent is queued already. */
  #outgoing: { changes: AnyChange[] } | undefined;
  #isUpdating = false;
  #isWaiting = false;

  /** Throws before it has changed anything, if the two do not fit. */
  constructor(graph: SharedGraph, doc: Doc, name: string) {
    this.#graph = graph;
    this.#type = graph.getType();
    this.#journal = requireChangeSource('bindYjs', graph).journal;
    this.#doc = doc;
    this.#map = doc.getMap(name);
    this.#display = new Display(graph, this.#ledger, (error) => this.#problems.push(error));
    this.#scribe = new Scribe(this.#map, this.#type, this.#ledger, this.#display);
    const conflict = this.#read([...this.#map.keys()]);
    if (conflict) throw conflict;
    refuseUnsharable(additionsOf(graph));
  }

  /** Brings the two together, and keeps them so. It has done that even if a listener's error comes out of it. */
  start(): void {
    const [map, doc] = [this.#map, this.#doc];
    map.observe(this.#hear);
    doc.on('destroy', this.stop);
    this.#stops.push(
      () => map.unobserve(this.#hear),
      () => doc.off('destroy', this.stop),
      this.#graph.addRule(refuseUnsharable),
      this.#journal.follow(
        { applied: () => this.#queueSending(), committing: () => this.#collect() },
        'index',
      ),
    );
    this.#write(() => introduce(this.#graph, this.#ledger, this.#display, this.#scribe));
  }

  readonly stop = (): void => {
    this.isStopped = true;
    const release = (): void => {
      for (const stop of this.#stops.splice(0)) stop();
    };
    // A change set that began while the graph was bound is sent whole.
    if (this.#outgoing) this.#journal.dispatcher.enqueue(release);
    else release();
  };

  /** It reads its own writes too, since a user's transaction may hold both those and others'. */
  readonly #hear = (event: YMapEvent<unknown>): void => {
    const conflict = this.#read([...event.keysChanged]);
    if (!conflict) this.#updateSoon();
    else {
      this.stop();
      const { dispatcher } = this.#journal;
      dispatcher.deliver(() => dispatcher.report(conflict));
    }
  };

  /** Takes these entries into the ledger, unless one says that the document is of another kind. */
  #read(keys: string[]): Error | undefined {
    const [map, type, header] = [this.#map, this.#type, headerOf(this.#type)];
    const conflict = keys.map((text) => map.has(text) && conflictIn(text, type)).find(Boolean);
    if (conflict) return conflict;
    for (const text of keys) {
      if (text === header) continue;
      const [key, value] = [readKey(text, type), map.get(text)];
      const isValid = key && isValueFor(key, value);
      const forbidden = isValid && forbiddenIn(key, value, type);
      if (map.has(text) && (!isValid || forbidden)) {
        const cause = forbidden
          ? `is about ${forbidden}, which this graph does not allow. Give all peers the same options`
          : 'is malformed. Write to this map only through bindYjs';
        this.#problems.push(
          new InvalidArgumentError(`bindYjs: skipped the entry ${describe(text)}, which ${cause}.`),
        );
      }
      const account = key && this.#ledger.enter(key, isValid && !forbidden ? value : undefined);
      if (key && account) this.#display.touch(account, 'name' in key ? key.name : undefined);
    }
    return undefined;
  }

  /** Queued at the first change, which is ahead of the listeners: they find the document up to date. */
  #queueSending(): void {
    if (this.#outgoing || this.#isUpdating) return;
    const outgoing = { changes: [] };
    this.#outgoing = outgoing;
    this.#journal.dispatcher.enqueue(() => this.#send(outgoing.changes));
  }

  #collect(): void {
    if (this.#outgoing) this.#outgoing.changes = this.#journal.log.changes.map(copyChange);
    this.#outgoing = undefined;
    this.#isUpdating = false;
  }

  #send(changes: AnyChange[]): void {
    if (changes.length === 0) return;
    const { dispatcher } = this.#journal;
    try {
      // No rule has judged an undo.
      const unsent = changes.flatMap(unsharableIn);
      this.#write(() => {
        for (const change of netChanges(changes)) this.#scribe.write(change);
      });
      for (const error of unsent) dispatcher.report(error);
    } catch (error) {
      dispatcher.report(error);
    }
  }

  #write(write: () => void): void {
    try {
      this.#doc.transact(write, this.#graph);
    } finally {
      this.#updateSoon();
    }
  }

  #updateSoon(): void {
    if (this.#isWaiting || !(this.#display.isStale || this.#problems.length > 0)) return;
    this.#isWaiting = true;
    this.#journal.dispatcher.whenIdle(() => {
      this.#isWaiting = false;
      if (!this.isStopped) this.#graph.batch(() => this.#update(), { remote: true, origin: this.#doc });
    });
  }

  #update(): void {
    this.#isUpdating = true;
    this.#display.update();
    for (const problem of this.#problems.splice(0)) this.#journal.dispatcher.report(problem);
  }
}
