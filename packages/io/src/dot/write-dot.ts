import { InvalidArgumentError } from '@livegraph/core';
import { describe } from '@livegraph/core/internal';
import {
  isScalar,
  type Outline,
  type OutlinedEdge,
  type OutlinedElement,
  scalarText,
  unwritable,
} from '../exporting/outline';
import { KEYWORD } from './dot-lexer';

/** Always a plain string, never an HTML label. */
function quoted(text: string): string {
  if (/^(?:[A-Za-z_]\w*|-?\d+(?:\.\d+)?)$/.test(text) && !KEYWORD.test(text)) return text;
  // Quotes cannot hold a lone backslash before a quote, a line break or their end. Graphviz joins a bracketed one in.
  const inner = text.replace(/\\\\|\\(?=["\r\n]|$)|"/g, (match) => {
    if (match === '"') return '\\"';
    return match.length === 1 ? '" + <\\> + "' : match;
  });
  return `"${inner}"`;
}

function idOf(id: string): string {
  if (!id.includes('\0')) return quoted(id);
  throw new InvalidArgumentError(
    `exportGraph: the id ${describe(id)} has a null character, which DOT cannot hold. Set vertexId, or use format: 'json'.`,
  );
}

function attributeList(element: OutlinedElement, first: string[]): string {
  const pairs = Object.entries(element.attributes).map(([name, value]) => {
    if (!isScalar(value)) throw unwritable(element, name, 'but DOT holds only text, numbers and booleans');
    const pair = `${quoted(name)}=${quoted(scalarText(value))}`;
    if (pair.includes('\0')) throw unwritable(element, name, 'and DOT cannot hold a null character');
    return pair;
  });
  return first.length + pairs.length > 0 ? ` [${[...first, ...pairs].join(', ')}]` : '';
}

/** In DOT, parallel edges with one `key` are one edge. */
function checkKeys({ directed, edges }: Outline): void {
  const seen = new Set<string>();
  for (const edge of edges) {
    if (edge.attributes.key === undefined) continue;
    const ends = [edge.source, edge.target];
    const identity = JSON.stringify([directed ? ends : ends.sort(), scalarText(edge.attributes.key)]);
    if (seen.size === seen.add(identity).size)
      throw unwritable(edge, 'key', 'as on a parallel edge, and DOT would make them one');
  }
}

/** Writes DOT. */
export function writeDot(outline: Outline): string {
  const { directed, weighted, vertices, edges } = outline;
  const edgeLine = (edge: OutlinedEdge): string => {
    const attributes = attributeList(edge, weighted ? [`weight=${quoted(scalarText(edge.weight))}`] : []);
    return `  ${idOf(edge.source)} ${directed ? '->' : '--'} ${idOf(edge.target)}${attributes};`;
  };
  const lines = [
    ...vertices.map((vertex) => `  ${idOf(vertex.id)}${attributeList(vertex, [])};`),
    ...edges.map(edgeLine),
  ];
  checkKeys(outline);
  return [directed ? 'digraph {' : 'graph {', ...lines, '}\n'].join('\n');
}
