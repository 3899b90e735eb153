import { useDisposable, useGraphEvent } from 'livegraph/react';
import { type ReactElement, useState } from 'react';
import type { LiveGraph, Network } from '../network';
import { listed } from '../wording';
import { EventDigest } from './event-digest';

/** The latest graph and component events, newest first, in the terms of the view that is shown. */
export function EventLog({ network, view }: { network: Network; view: LiveGraph }): ReactElement {
  const [total, setTotal] = useState(0);
  const digest = useDisposable(() => new EventDigest(network, setTotal), [network]);
  useGraphEvent(view, 'changed', (changes) => {
    digest.addChanges(changes);
    setTotal(digest.total);
  });

  return (
    <section className="card grows" aria-label="Events">
      <h2>
        Events <small>{total.toLocaleString('en')}</small>
      </h2>
      {total === 0 && <p className="hint">Each change to the graph and its components shows here.</p>}
      <ul className="rows">
        {[...digest.lines].reverse().map(({ serial, type, subjects, count }) => (
          <li key={serial}>
            <code className={type.startsWith('component') ? 'of-components' : undefined}>{type}</code>{' '}
            {count > 1 && <b>×{count.toLocaleString('en')} </b>}
            {listed(subjects, count)}
          </li>
        ))}
      </ul>
    </section>
  );
}
