export { bindCytoscape } from './cytoscape/bind-cytoscape';
export type { CytoscapeTarget } from './cytoscape/target';
export { bindGraphology } from './graphology/bind-graphology';
export { type FollowedGraphology, followGraphology } from './graphology/follow-graphology';
export type { GraphologySource } from './graphology/source';
export type { GraphologyTarget } from './graphology/target';
export type { BridgeOptions } from './options';
