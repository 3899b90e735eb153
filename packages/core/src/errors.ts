/** The base of every error that livegraph throws. */
export abstract class GraphError extends Error {
  /** Names the kind of error. Unlike the message, it never changes between releases. */
  abstract readonly code: string;
}

/** A call needed a vertex that is not in the graph. */
export class NoSuchVertexError extends GraphError {
  override readonly name = 'NoSuchVertexError';
  readonly code = 'NO_SUCH_VERTEX';
}

/** A call needed an edge that is not in the graph. */
export class NoSuchEdgeError extends GraphError {
  override readonly name = 'NoSuchEdgeError';
  readonly code = 'NO_SUCH_EDGE';
}

/** An argument is of the wrong kind, or would break a rule of the graph. */
export class InvalidArgumentError extends GraphError {
  override readonly name = 'InvalidArgumentError';
  readonly code = 'INVALID_ARGUMENT';
}

/** The graph cannot do this at all, or not at this moment. */
export class UnsupportedOperationError extends GraphError {
  override readonly name = 'UnsupportedOperationError';
  readonly code = 'UNSUPPORTED_OPERATION';
}

/** A live set was read after its vertex was removed, or a traversal after its graph changed. */
export class StaleViewError extends GraphError {
  override readonly name = 'StaleViewError';
  readonly code = 'STALE_VIEW';
}

/** A graph that must be acyclic has a cycle. */
export class CycleError<V = unknown> extends GraphError {
  override readonly name = 'CycleError';
  readonly code = 'CYCLE';
  /** Each vertex of one cycle, once and in order. */
  readonly cycle: readonly V[];

  constructor(message: string, cycle: readonly V[]) {
    super(message);
    this.cycle = cycle;
  }
}

/** Listeners kept answering each other's changes until `maxCascade` was reached. */
export class CascadeLimitError extends GraphError {
  override readonly name = 'CascadeLimitError';
  readonly code = 'CASCADE_LIMIT';
}

/** A file is broken, ambiguous or past a limit. */
export class ImportError extends GraphError {
  override readonly name = 'ImportError';
  readonly code = 'IMPORT';
  /** The line of the fault, from 1. It is 1 for a fault of the file as a whole. */
  readonly line: number;
  /** From 1: the field of a CSV row, or the character of a line of JSON. */
  readonly column: number;

  constructor(message: string, line = 1, column = 1) {
    super(message);
    this.line = line;
    this.column = column;
  }
}
