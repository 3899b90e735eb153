import { bindCytoscape, bindGraphology } from '@livegraph/bridges';
import cytoscape from 'cytoscape';
import Graphology from 'graphology';

const without = (data, ...names) =>
  Object.fromEntries(Object.entries(data).filter(([name]) => !names.includes(name)));

/** Both libraries behind one face, for what the two bridges do alike. */
export const TARGETS = {
  cytoscape: {
    bind: bindCytoscape,
    create: () => cytoscape({ headless: true }),
    nodeIds: (cy) => cy.nodes().map((node) => node.id()),
    nodeData: (cy, id) => without(cy.getElementById(id).data(), 'id'),
    edges: (cy) =>
      cy
        .edges()
        .map((edge) => [
          edge.source().id(),
          edge.target().id(),
          without(edge.data(), 'id', 'source', 'target'),
        ]),
    addNode: (cy, id, data = {}) => cy.add({ data: { ...data, id } }),
    addEdge: (cy, id, source, target) => cy.add({ data: { id, source, target } }),
    edgeIds: (cy) => cy.edges().map((edge) => edge.id()),
    setData: (cy, id, data) => cy.getElementById(id).data(data),
    deleteNode: (cy, id) => cy.getElementById(id).remove(),
    deleteEdge: (cy, id) => cy.getElementById(id).remove(),
    drag: (cy, id, x, y) => cy.getElementById(id).position({ x, y }),
    position: (cy, id) => ({ ...cy.getElementById(id).position() }),
    onNodeAdded: (cy, listener) => cy.on('add', 'node', listener),
  },
  graphology: {
    bind: bindGraphology,
    create: (multi = false) => new Graphology({ multi }),
    nodeIds: (peer) => peer.nodes(),
    nodeData: (peer, id) => peer.getNodeAttributes(id),
    edges: (peer) => peer.mapEdges((_, data, source, target) => [source, target, data]),
    addNode: (peer, id, data) => peer.addNode(id, data),
    addEdge: (peer, id, source, target) => peer.addEdgeWithKey(id, source, target),
    edgeIds: (peer) => peer.edges(),
    setData: (peer, id, data) => peer.mergeNodeAttributes(id, data),
    deleteNode: (peer, id) => peer.dropNode(id),
    deleteEdge: (peer, id) => peer.dropEdge(id),
    drag: (peer, id, x, y) => peer.mergeNodeAttributes(id, { x, y }),
    position: (peer, id) => ({ x: peer.getNodeAttribute(id, 'x'), y: peer.getNodeAttribute(id, 'y') }),
    onNodeAdded: (peer, listener) => peer.on('nodeAdded', listener),
  },
};
