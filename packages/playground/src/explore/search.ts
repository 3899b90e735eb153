import type { LiveGraph, Vertex } from './network';
import { labelOf } from './wording';

/** Without case or accents, so that "aime" finds "Aimé". */
function plain(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** The vertices whose id or texts hold the query: those with that id, then whole texts, beginnings and the rest. */
export function search(graph: LiveGraph, query: string): Vertex[] {
  const wanted = plain(query.trim());
  if (wanted === '') return [];
  const tiers: Vertex[][] = [[], [], [], []];
  for (const vertex of graph.vertexSet()) {
    const values = Object.values(graph.getVertexAttributes(vertex));
    const texts = [labelOf(vertex), ...values.filter((value) => typeof value === 'string')].map(plain);
    if (texts[0] === wanted) tiers[0].push(vertex);
    else if (texts.includes(wanted)) tiers[1].push(vertex);
    else if (texts.some((text) => text.startsWith(wanted))) tiers[2].push(vertex);
    else if (texts.some((text) => text.includes(wanted))) tiers[3].push(vertex);
  }
  return tiers.flatMap((tier) => tier.sort((a, b) => graph.degreeOf(b) - graph.degreeOf(a)));
}

/** The vertex with this id; failing that, one whose id or label is the text in any case. */
export function findVertex(graph: LiveGraph, text: string): Vertex | undefined {
  if (graph.containsVertex(text)) return text;
  const wanted = plain(text.trim());
  return [...graph.vertexSet()].find((vertex) =>
    [vertex, graph.getVertexAttributes(vertex).label ?? vertex].some(
      (name) => plain(labelOf(name)) === wanted,
    ),
  );
}
