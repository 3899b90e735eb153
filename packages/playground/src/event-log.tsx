import type { GraphChange } from 'livegraph';
import { useGraphEvent } from 'livegraph/react';
import { type ReactElement, useState } from 'react';
import { type Facing, labelOf, type Vertex } from './network';

const MAX_ENTRIES = 100;

function subjectOf(change: GraphChange<Vertex, unknown>): string {
  return 'vertex' in change
    ? labelOf(change.vertex)
    : `${labelOf(change.source)} → ${labelOf(change.target)}`;
}

/** The latest events, newest first, in the terms of the view that is shown. */
export function EventLog({ facing }: { facing: Facing }): ReactElement {
  const [log, setLog] = useState({ total: 0, latest: [] as GraphChange<Vertex, unknown>[] });
  useGraphEvent(facing.view, 'changed', (changes) =>
    setLog(({ total, latest }) => ({
      total: total + changes.length,
      latest: [...latest, ...changes.slice(-MAX_ENTRIES)].slice(-MAX_ENTRIES),
    })),
  );
  const entries = log.latest
    .map((change, index) => ({ change, serial: log.total - log.latest.length + index }))
    .reverse();
  return (
    <section className="card grows" aria-label="Events">
      <h2>
        Events{' '}
        <small>
          {log.total > MAX_ENTRIES ? `latest ${MAX_ENTRIES} of ${log.total.toLocaleString('en')}` : log.total}
        </small>
      </h2>
      {log.total === 0 && <p className="hint">Each change to the graph shows here.</p>}
      <ul>
        {entries.map(({ change, serial }) => (
          <li key={serial}>
            <code>{change.type}</code> {subjectOf(change)}
          </li>
        ))}
      </ul>
    </section>
  );
}
