import type { ComponentEvent, GraphChange } from 'livegraph';
import type { Subscription } from 'rxjs';
import { type Attributes, type LiveGraph, type Network, nameOf, type Vertex } from '../network';
import { firstOf, listed } from '../wording';

type Change = GraphChange<Vertex, unknown, Attributes, Attributes>;

/** A line of the log: one event, or a run of events of one type. */
export interface LogLine {
  readonly serial: number;
  readonly type: string;
  /** What the first few were about. */
  readonly subjects: string[];
  count: number;
}

const MAX_LINES = 100;
const MAX_SUBJECTS = 3;

/** Other events than those of edges get a line each, until a run has had this many. */
const MAX_UNFOLDED = 2;

/** Keeps the latest graph and component events as lines, with runs folded. */
export class EventDigest {
  /** Oldest first. */
  readonly lines: LogLine[] = [];
  /** How many events there have been. */
  total = 0;
  readonly #graph: LiveGraph;
  readonly #subscription: Subscription;
  #run = 0;

  /** Follows the network's components by itself, and calls `onEvent` with the total after each of their events. */
  constructor({ graph, inspector }: Network, onEvent: (total: number) => void) {
    this.#graph = graph;
    this.#subscription = inspector.events$.subscribe((event) => {
      this.#addComponentEvent(event);
      onEvent(this.total);
    });
  }

  /** Stops following the components. */
  dispose(): void {
    this.#subscription.unsubscribe();
  }

  /** Adds a change set. A run never reaches back into an earlier one. */
  addChanges(changes: readonly Change[]): void {
    this.#run = 0;
    for (const change of changes)
      this.#add(change.type, 'vertex' in change ? MAX_UNFOLDED : 0, () => this.#subjectOf(change));
  }

  #addComponentEvent({ type, vertices }: ComponentEvent<Vertex>): void {
    this.#add(type, MAX_UNFOLDED, () => {
      const names = firstOf(vertices, MAX_SUBJECTS).map((vertex) => nameOf(this.#graph, vertex));
      return vertices.size === 1 ? names[0] : `{${listed(names, vertices.size)}}`;
    });
  }

  #add(type: string, unfolded: number, subject: () => string): void {
    const last = this.lines.at(-1);
    if (last?.type !== type) this.#run = 0;
    if (last && this.#run > unfolded) {
      if (last.count++ < MAX_SUBJECTS) last.subjects.push(subject());
    } else if (this.lines.push({ serial: this.total, type, subjects: [subject()], count: 1 }) > MAX_LINES) {
      this.lines.shift();
    }
    this.#run++;
    this.total++;
  }

  #subjectOf(change: Change): string {
    const name = (vertex: Vertex): string => nameOf(this.#graph, vertex);
    if (change.type === 'vertexUpdated') return `${name(change.vertex)}: ${change.names.join(', ')}`;
    if ('vertex' in change) return name(change.vertex);
    return `${name(change.source)} ${this.#graph.getType().directed ? '→' : '–'} ${name(change.target)}`;
  }
}
