export { bindCytoscape, type CytoscapeTarget } from './bind-cytoscape';
export { bindGraphology, type GraphologyTarget } from './bind-graphology';
export type { BridgeOptions } from './port';
