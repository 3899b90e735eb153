import { InvalidArgumentError } from '@livegraph/core';
import { type AttributeRecord, describe } from '@livegraph/core/internal';
import type { DefaultListenableGraph } from '@livegraph/listenable';
import { type Change, isAboutVertex, kindOf } from '@livegraph/listenable/internal';
import { jsonText, NotJson } from './json-text';
import { isId } from './layout';

/** The graph as this package handles it, whatever its declared types. */
export type SharedGraph = DefaultListenableGraph<unknown, unknown, AttributeRecord, AttributeRecord>;

/** One of its changes. */
export type AnyChange = Change<unknown, unknown>;

/** The vertex that a change is about, or the ends of its edge. */
export function verticesOf(change: AnyChange): unknown[] {
  return isAboutVertex(change) ? [change.vertex] : [change.source, change.target];
}

/** The attributes that a change sets or deletes. */
export function namesOf(change: AnyChange): readonly string[] {
  if ('names' in change) return change.names;
  return kindOf(change).effect === 'adds' ? Object.keys(change.attributes ?? {}) : [];
}

/** The value of one of those, which is `undefined` if it is deleted. */
export function valueIn(
  { attributes = {} }: { attributes?: AttributeRecord | undefined },
  name: string,
): unknown {
  return Object.hasOwn(attributes, name) ? attributes[name] : undefined;
}

/** An error for each thing that the change brings and a document cannot hold. */
export function unsharableIn(change: AnyChange): Error[] {
  if (kindOf(change).effect === 'removes') return [];
  const vertices = verticesOf(change);
  const messages = vertices
    .filter((vertex) => !isId(vertex))
    .map((vertex) => `the vertex ${describe(vertex)} cannot be shared. Use a string or a finite number`);
  for (const name of namesOf(change)) {
    try {
      jsonText(valueIn(change, name) ?? null);
    } catch (error) {
      if (!(error instanceof NotJson)) throw error;
      const owner = isAboutVertex(change)
        ? `vertex ${describe(vertices[0])}`
        : `the edge from ${vertices.map((end) => describe(end)).join(' to ')}`;
      messages.push(
        `attribute ${describe(name)} of ${owner} holds ${error.message}, which cannot be shared. Use a JSON value`,
      );
    }
  }
  return messages.map((message) => new InvalidArgumentError(`bindYjs: ${message}.`));
}
