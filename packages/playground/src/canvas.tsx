import cytoscape, { type Core, type StylesheetJson } from 'cytoscape';
import { bindCytoscape } from 'livegraph/bridges';
import { useComponents } from 'livegraph/react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { colorOf, type Facing, labelOf, type Network, type Vertex } from './network';

function styleFor({ forward: { view } }: Network): StylesheetJson {
  const isDense = view.edgeSet().size > 600;
  return [
    {
      selector: 'node',
      style: {
        width: 'data(size)',
        height: 'data(size)',
        'border-width': 1,
        'border-color': '#fff',
        'font-size': 12,
        color: '#1b2433',
        'text-outline-width': 2,
        'text-outline-color': '#fff',
      },
    },
    { selector: 'node[color]', style: { 'background-color': 'data(color)' } },
    { selector: 'node[?isNamed], node.hovered', style: { label: 'data(label)', 'z-index': 2 } },
    {
      selector: 'edge',
      style: {
        width: isDense ? 0.5 : 1.5,
        opacity: isDense ? 0.16 : 0.6,
        'line-color': '#71839f',
        'curve-style': isDense ? 'straight' : 'bezier',
        'target-arrow-shape': view.getType().directed ? 'triangle' : 'none',
        'target-arrow-color': '#71839f',
        'arrow-scale': isDense ? 0.4 : 1,
        events: 'no',
      },
    },
  ];
}

/** Places the nodes of a graph that came without positions. */
function arrange(cy: Core, { positions }: Network): void {
  const isSmall = cy.nodes().length <= 500 && cy.edges().length <= 1500;
  if (positions.size === 0)
    cy.layout(
      isSmall ? { name: 'cose', animate: false, randomize: true, numIter: 300 } : { name: 'grid' },
    ).run();
  cy.fit(undefined, 24);
}

/** Draws a read-only view through the bridge, coloured by component. */
export function Canvas({ network, facing }: { network: Network; facing: Facing }): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  const [cy, setCy] = useState<Core>();
  const [ids] = useState(() => new Map<Vertex, number>());
  const arranged = useRef<Core>(undefined);
  const components = useComponents(network.inspector);

  useEffect(() => {
    const { positions, forward } = network;
    const instance = cytoscape({
      container: container.current,
      style: styleFor(network),
      maxZoom: 2,
      autounselectify: true,
    });
    instance.on('tap', 'node', ({ target }) => forward.graph.removeVertex(target.data('vertex')));
    instance.on('mouseover mouseout', 'node', ({ target, type }) =>
      target.toggleClass('hovered', type === 'mouseover'),
    );
    // A node that an undo brings back returns to where it was.
    instance.on('remove', 'node', ({ target }) =>
      positions.set(target.data('vertex'), { ...target.position() }),
    );
    instance.on('add', 'node', ({ target }) => target.position({ ...positions.get(target.data('vertex')) }));
    instance.on('resize', () => instance.fit(undefined, 24));
    setCy(instance);
    return () => {
      instance.removeAllListeners();
      instance.destroy();
    };
  }, [network]);

  useEffect(() => {
    if (!cy || cy.destroyed()) return;
    const { view } = facing;
    const isFew = view.vertexSet().size <= 60;
    const stop = bindCytoscape(view, cy, {
      vertexId: (vertex) => ids.get(vertex) ?? ids.set(vertex, ids.size).size - 1,
      vertexData: (vertex) => {
        const degree = view.containsVertex(vertex) ? view.degreeOf(vertex) : 0;
        return {
          vertex,
          label: labelOf(vertex),
          size: Math.min(26, 9 + Math.sqrt(degree)),
          isNamed: isFew || degree > 130,
        };
      },
    });
    if (arranged.current !== cy) arrange(cy, network);
    arranged.current = cy;
    return stop;
  }, [cy, facing, ids, network]);

  useEffect(() => {
    if (!cy || cy.destroyed()) return;
    cy.batch(() => {
      for (const vertex of components.flatMap((set) => [...set])) {
        const node = cy.getElementById(String(ids.get(vertex)));
        // The graph may be ahead of this render, and then another follows.
        const color = node.length > 0 ? colorOf(network.inspector.componentIdOf(vertex)) : undefined;
        if (node.data('color') !== color) node.data('color', color);
      }
    });
  }, [cy, components, ids, network]);

  return (
    <>
      <div className="canvas" ref={container} role="img" aria-label={`Drawing of ${network.title}`} />
      <p className="hint">Click any {network.words.vertex} to close it. Each colour is a component.</p>
    </>
  );
}
