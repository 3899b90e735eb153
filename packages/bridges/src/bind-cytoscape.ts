import type { BasicListenableGraph } from '@livegraph/listenable/internal';
import { bind } from './bind';
import type { BridgeOptions, ElementData, Patch } from './port';

interface CytoscapeElement {
  readonly length: number;
  id(): string;
  isEdge(): boolean;
  data(): Record<string, unknown>;
  data(values: Record<string, unknown>): unknown;
  remove(): unknown;
}

/** The part of a Cytoscape.js `Core` that the bridge uses. Spelled out, so that these types need no other package. */
export interface CytoscapeTarget {
  getElementById(id: string): CytoscapeElement;
  edges(): { toArray(): CytoscapeElement[] };
  add(elements: { group: 'nodes' | 'edges'; data: { id: string } }[]): unknown;
  batch(edit: () => void): void;
  destroyed(): boolean;
}

function updateData(element: CytoscapeElement, data: ElementData): void {
  const current = element.data();
  const news = Object.entries(data).filter(([name, value]) => current[name] !== value);
  // Given one name, `data` would take a dot in it for a path, and `undefined` for a read.
  if (news.length > 0) element.data(Object.fromEntries(news));
}

function objectionTo(cy: CytoscapeTarget, id: string, isOwnEdge: boolean): string | undefined {
  if (id.trim() === '') return 'is blank, which Cytoscape.js does not allow';
  // Nodes and edges share one set of ids there.
  return !isOwnEdge && cy.getElementById(id).isEdge() ? 'is that of an edge in the target' : undefined;
}

function applyPatch(cy: CytoscapeTarget, { dropEdges, dropNodes, putNodes, putEdges }: Patch): void {
  for (const id of [...dropEdges, ...dropNodes]) cy.getElementById(id).remove();
  const added: Parameters<CytoscapeTarget['add']>[0] = [];
  const put = (group: 'nodes' | 'edges', data: ElementData & { id: string }): void => {
    const element = cy.getElementById(data.id);
    if (element.length === 0) added.push({ group, data });
    else updateData(element, data);
  };
  for (const { id, data } of putNodes) put('nodes', { ...data, id });
  for (const { id, source, target, data } of putEdges) put('edges', { ...data, id, source, target });
  if (added.length > 0) cy.add(added);
}

/**
 * Mirrors a listenable graph or view in a Cytoscape.js instance, with one `cy.batch` for each change set.
 * Returns the function that stops it. Stopping leaves the elements, and binding again adopts them.
 */
export function bindCytoscape<V, E, VA = never, EA = never>(
  graph: BasicListenableGraph<V, E, VA, EA>,
  cy: CytoscapeTarget,
  options: BridgeOptions<V, E> = {},
): () => void {
  const apply = (patch: Patch): void => {
    if (cy.destroyed()) return;
    // cy.batch never ends its batch if the function throws, which would freeze the drawing for good.
    const errors: unknown[] = [];
    cy.batch(() => {
      try {
        applyPatch(cy, patch);
      } catch (error) {
        errors.push(error);
      }
    });
    if (errors.length > 0) throw errors[0];
  };
  return bind(
    graph,
    {
      method: 'bindCytoscape',
      target: cy,
      has: (id) => cy.getElementById(id).length > 0,
      links: () =>
        cy
          .edges()
          .toArray()
          .map((edge) => ({
            id: edge.id(),
            source: String(edge.data().source),
            target: String(edge.data().target),
          })),
      objectionTo: (id, isOwnEdge) => objectionTo(cy, id, isOwnEdge),
      apply,
    },
    options,
  );
}
