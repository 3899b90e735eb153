import type { BasicListenableGraph } from '@livegraph/listenable/internal';
import { bind } from '../bind';
import { ledgerOf } from '../ledger';
import type { BridgeOptions } from '../options';
import { CytoscapePort } from './port';
import type { CytoscapeTarget } from './target';

/**
 * Mirrors a listenable graph or view in a Cytoscape.js instance, attributes included, with one `cy.batch` for each
 * change set. Returns the function that stops it, as destroying the instance also does. Stopping leaves the
 * elements, and binding again adopts them.
 */
export function bindCytoscape<V, E, VA = never, EA = never>(
  graph: BasicListenableGraph<V, E, VA, EA>,
  cy: CytoscapeTarget,
  options: BridgeOptions<V, E> = {},
): () => void {
  const ledger = ledgerOf(cy, (target) => new CytoscapePort(target));
  return bind(graph, ledger, options);
}
