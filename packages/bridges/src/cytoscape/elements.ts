import type { CytoscapeCollection, CytoscapeTarget } from './target';

/** Nodes and edges share one set of ids, so finding one is not enough. */
export function hasNode(cy: CytoscapeTarget, id: string): boolean {
  const element = cy.getElementById(id);
  return element.length > 0 && !element.isEdge();
}

/** Acts on the elements as one collection, since each removal or move makes Cytoscape.js walk the whole graph. */
export function inBulk(
  cy: CytoscapeTarget,
  ids: readonly string[],
  act: (elements: CytoscapeCollection) => void,
): void {
  const elements = ids.map((id) => cy.getElementById(id)).filter(({ length }) => length > 0);
  if (elements.length === 0) return;
  for (const collection of cy.collection ? [cy.collection(elements)] : elements) act(collection);
}
