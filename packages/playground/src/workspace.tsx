import { useGraph, useGraphHistory } from 'livegraph/react';
import { type ReactElement, useEffect, useState } from 'react';
import { Canvas } from './canvas';
import { ComponentPanel } from './component-panel';
import { EditPanel } from './edit-panel';
import { EventLog } from './event-log';
import { download } from './files';
import type { Network } from './network';
import type { Notice } from './notice-bar';

const MAX_DRAWN = { vertices: 3000, edges: 12_000 };

function useUndoShortcuts({ history }: Network): void {
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const key = event.key.toLowerCase();
      // While a field has text, the shortcuts belong to that text.
      const isTyping =
        event.target instanceof HTMLInputElement && event.target.type === 'text' && event.target.value !== '';
      if (isTyping || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
      event.preventDefault();
      if (key === 'y' || event.shiftKey) history.redo();
      else history.undo();
    };
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, [history]);
}

/** One open graph: its drawing, and the panels that change and describe it. */
export function Workspace({
  network,
  onNotice,
}: {
  network: Network;
  onNotice: (notice: Notice) => void;
}): ReactElement {
  const { history, words } = network;
  const [isReversed, setReversed] = useState(false);
  const facing = isReversed ? network.reversed : network.forward;
  const { canUndo, canRedo } = useGraphHistory(history);
  const [vertices, edges] = useGraph(facing.view, (view) => [view.vertexSet().size, view.edgeSet().size]);
  const [isDrawn] = useState(vertices <= MAX_DRAWN.vertices && edges <= MAX_DRAWN.edges);
  useUndoShortcuts(network);

  const save = (extension: 'json' | 'csv'): void => {
    try {
      download(facing, extension);
    } catch (error) {
      onNotice({
        heading: 'The graph could not be saved this way.',
        lines: [(error as Error).message],
        isError: true,
      });
    }
  };

  return (
    <main>
      <section className="stage card" aria-label="Graph">
        <div className="toolbar">
          <button type="button" disabled={!canUndo} onClick={() => history.undo()} title="Ctrl+Z">
            Undo
          </button>
          <button type="button" disabled={!canRedo} onClick={() => history.redo()} title="Ctrl+Shift+Z">
            Redo
          </button>
          <label className="check">
            <input
              type="checkbox"
              checked={isReversed}
              onChange={({ target }) => setReversed(target.checked)}
            />
            Reversed view
          </label>
          <span className="sizes" data-testid="sizes">
            {vertices.toLocaleString('en')} {words.vertices} · {edges.toLocaleString('en')} {words.edges}
          </span>
          <button type="button" onClick={() => save('json')}>
            Download JSON
          </button>
          <button type="button" onClick={() => save('csv')}>
            Download CSV
          </button>
        </div>
        {isDrawn ? (
          <Canvas network={network} facing={facing} />
        ) : (
          <p className="not-drawn">
            This graph is not drawn: above {MAX_DRAWN.vertices.toLocaleString('en')} vertices or{' '}
            {MAX_DRAWN.edges.toLocaleString('en')} edges, drawing would make the page slow. Its components are
            still live.
          </p>
        )}
      </section>
      <aside>
        <EditPanel network={network} facing={facing} />
        <ComponentPanel network={network} />
        <EventLog facing={facing} />
      </aside>
    </main>
  );
}
