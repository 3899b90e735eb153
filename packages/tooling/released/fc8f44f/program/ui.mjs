import cytoscape from 'cytoscape';
import Graphology from 'graphology';
import { JSDOM } from 'jsdom';
import { ConnectivityInspector, DefaultGraph, DefaultListenableGraph, GraphHistory } from 'livegraph';
import { bindCytoscape, bindGraphology } from 'livegraph/bridges';
import { useComponents, useGraph, useGraphEvent, useGraphHistory } from 'livegraph/react';
import { act, createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { call, filled, hear, print, rollBack, section } from './print.mjs';

const newGraph = () =>
  new DefaultListenableGraph(filled(new DefaultGraph({ weighted: true }), ['a', 'b', 2]));

section('Bridges');
{
  const [graph, cy, peer] = [newGraph(), cytoscape({ headless: true }), new Graphology()];
  const options = {
    vertexId: (vertex) => vertex.toUpperCase(),
    vertexData: (vertex) => ({ label: vertex }),
    edgeData: (edge) => ({ label: String(edge) }),
  };
  const stops = [bindCytoscape(graph, cy, options), bindGraphology(graph, peer, options)];
  const report = () => {
    // An edge's id is generated.
    const edges = cy.edges().map((edge) => ({ ...edge.data(), id: typeof edge.id() }));
    print(
      '  cytoscape',
      cy
        .nodes()
        .map((node) => node.data())
        .sort((a, b) => a.id.localeCompare(b.id)),
      edges,
    );
    print(
      '  graphology',
      peer.mapNodes((key, data) => [key, data]),
      peer.mapEdges((key, data, source, target) => [source, target, data, peer.isDirected(key)]),
    );
  };
  for (const edit of [
    () => graph.connect('b', 'c', { weight: 3 }),
    () => graph.setEdgeWeight('a', 'b', 4),
    () => graph.removeVertex('a'),
    () => rollBack(graph, () => graph.addVertex('d')),
    () => [stops.map((stop) => stop()), graph.addVertex('e')],
  ]) {
    call(edit);
    report();
  }
  call(() => bindGraphology(new DefaultGraph(), peer));
  cy.destroy();
}

section('React');
{
  const { window } = new JSDOM();
  Object.assign(globalThis, { window, IS_REACT_ACT_ENVIRONMENT: true });
  const graph = newGraph();
  const [inspector, history] = [new ConnectivityInspector(graph), new GraphHistory(graph)];
  const probe = (label, use) => {
    const Probe = () => print(`  ${label} renders`, use());
    return createElement(Probe, { key: label });
  };
  const root = createRoot(window.document.createElement('div'));
  const probes = [
    probe('version', () => useGraph(graph)),
    probe('selector', () => useGraph(graph, (...args) => [args.length, ...args[0].vertexSet()].join())),
    probe('set', () => useGraph(graph, (each) => each.successorsOf('a'))),
    probe('components', () => useComponents(inspector).length),
    probe('history', () => useGraphHistory(history)),
    probe('event', () => useGraphEvent(graph, 'vertexAdded', hear('useGraphEvent'))),
  ];
  for (const step of [
    () => root.render(probes),
    () => graph.addVertex('c'),
    () => graph.setEdgeWeight('a', 'b', 3),
    () => graph.connect('a', 'c'),
    () => root.unmount(),
    () => graph.addVertex('d'),
  ]) {
    act(() => call(step));
  }
}
