interface Versioned {
  readonly version: number;
}

/**
 * Reads from versions how much a backing graph did. It counts by the store's version where there is one, which
 * rises by one for each element whatever the wrappers around it make of that.
 */
export class Gauge {
  readonly #graph: Versioned;
  readonly #store: Versioned | undefined;
  #versionBefore = 0;
  #countBefore = 0;
  #heard = 0;
  /** The version that the latest rollback left, and the one that it led back to. */
  #afterRollback = Number.NaN;
  #beforeRollback = 0;

  constructor(graph: Versioned, store: Versioned | undefined) {
    this.#graph = graph;
    this.#store = store;
  }

  /** Stays the same for as long as every change to the graph is recorded. */
  get unheard(): number {
    return this.#graph.version - this.#heard;
  }

  /** The version, not counting what was rolled back since the last change that stayed. */
  get settledVersion(): number {
    return this.settle(this.#graph.version);
  }

  /** The same for the graph's version as a view gives it. */
  settle(version: number): number {
    return version === this.#afterRollback ? this.#beforeRollback : version;
  }

  /** A rollback has left the graph as it was at this settled version. */
  goBackTo(settledVersion: number): void {
    this.#afterRollback = this.#graph.version;
    this.#beforeRollback = settledVersion;
  }

  /** Whether the graph has changed since it was last measured. */
  get hasMoved(): boolean {
    return (this.#store ?? this.#graph).version !== this.#countBefore;
  }

  /** Called before each call of the backing graph. */
  start(): void {
    this.#versionBefore = this.#graph.version;
    this.#countBefore = this.#store ? this.#store.version : this.#versionBefore;
  }

  /** Called when a change is recorded. Gives the version before it, or `NaN` unless it was all that happened. */
  stop(): number {
    const versionBefore = this.#versionBefore;
    const countBefore = this.#countBefore;
    // Starting again leaves the right readings for an outer call, whose supplier made this change.
    this.start();
    const isAlone = this.#countBefore === countBefore + 1;
    // A graph of the user's own may count in larger steps.
    if (isAlone || !this.#store) this.#heard += this.#versionBefore - versionBefore;
    return isAlone ? versionBefore : Number.NaN;
  }
}
