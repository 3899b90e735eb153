import { useGraph } from 'livegraph/react';
import type { ReactElement } from 'react';
import { type Network, nameOf } from '../network';
import { firstOf, listed } from '../wording';
import { CountPlot } from './count-plot';

const MAX_LISTED = 100;
const MAX_NAMES = 5;

/** The live component count, its plot and the largest components. */
export function ComponentPanel({ network }: { network: Network }): ReactElement {
  const { graph, view, palette } = network;
  // Any change may rename a vertex, so this follows the view and not only the inspector.
  const { components } = useGraph(view, ({ version }) => ({ version, components: palette.ranked() }));
  return (
    <section className="card grows" aria-label="Components">
      <div className="count">
        <h2 aria-live="polite">
          <span data-testid="count">{components.length.toLocaleString('en')}</span>{' '}
          {components.length === 1 ? 'component' : 'components'}
        </h2>
        <CountPlot network={network} />
      </div>
      <ul className="rows">
        {components.slice(0, MAX_LISTED).map(({ id, vertices, color }) => (
          <li key={id}>
            <span className="swatch" style={{ background: color }} />
            <b>{vertices.size.toLocaleString('en')}</b>{' '}
            <span className="members">
              {listed(
                firstOf(vertices, MAX_NAMES).map((vertex) => nameOf(graph, vertex)),
                vertices.size,
              )}
            </span>
          </li>
        ))}
        {components.length > MAX_LISTED && (
          <li>and {(components.length - MAX_LISTED).toLocaleString('en')} more</li>
        )}
      </ul>
    </section>
  );
}
