import type { SetView } from 'livegraph';
import { useComponents, useGraphEvent } from 'livegraph/react';
import { type ReactElement, useState } from 'react';
import { colorOf, labelOf, type Network, type Vertex } from './network';

const MAX_LISTED = 100;
const MAX_NAMES = 5;
const MAX_POINTS = 60;
const PLOT = { width: 200, height: 44, margin: 4 };

function namesIn(set: SetView<Vertex>): string {
  const names: string[] = [];
  for (const vertex of set) if (names.push(labelOf(vertex)) === MAX_NAMES) break;
  return names.join(', ') + (set.size > MAX_NAMES ? ', …' : '');
}

function CountPlot({ network: { inspector, forward } }: { network: Network }): ReactElement {
  const [counts, setCounts] = useState(() => [inspector.componentCount, inspector.componentCount]);
  useGraphEvent(forward.view, 'changed', () => {
    const count = inspector.componentCount;
    setCounts((earlier) => [...earlier, count].slice(-MAX_POINTS));
  });
  const { width, height, margin } = PLOT;
  const highest = Math.max(...counts, 2);
  const points = counts.map(
    (count, index) =>
      `${(index * width) / (counts.length - 1)},${height - margin - (count / highest) * (height - 2 * margin)}`,
  );
  return (
    <figure>
      <svg
        viewBox={`0 0 ${width} ${height}`}
        preserveAspectRatio="none"
        role="img"
        aria-label={`Component counts: ${counts.slice(1).join(', ')}`}
      >
        <polygon points={`0,${height} ${points.join(' ')} ${width},${height}`} />
        <polyline points={points.join(' ')} />
      </svg>
      <figcaption>Count after each change</figcaption>
    </figure>
  );
}

/** The live component count, its plot and the largest components. */
export function ComponentPanel({ network }: { network: Network }): ReactElement {
  const components = useComponents(network.inspector);
  const largest = [...components].sort((a, b) => b.size - a.size).slice(0, MAX_LISTED);
  return (
    <section className="card grows" aria-label="Components">
      <div className="count">
        <h2 aria-live="polite">
          <span data-testid="count">{components.length.toLocaleString('en')}</span>{' '}
          {components.length === 1 ? 'component' : 'components'}
        </h2>
        <CountPlot network={network} />
      </div>
      <ul>
        {largest.map((set) => {
          const [first] = set;
          const id = network.inspector.componentIdOf(first);
          return (
            <li key={id}>
              <span className="swatch" style={{ background: colorOf(id) }} />
              <b>{set.size.toLocaleString('en')}</b> {namesIn(set)}
            </li>
          );
        })}
        {components.length > MAX_LISTED && (
          <li>and {(components.length - MAX_LISTED).toLocaleString('en')} smaller ones</li>
        )}
      </ul>
    </section>
  );
}
