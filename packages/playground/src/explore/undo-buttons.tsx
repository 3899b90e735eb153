import { useLive } from 'livegraph/react';
import { type ReactElement, useEffect } from 'react';
import { ActionButton } from './action-button';
import type { Network } from './network';

/** While a field has text that is not in the graph, the shortcuts belong to that text. */
function isTyping(target: EventTarget | null): boolean {
  return (
    target instanceof HTMLInputElement &&
    (target.type === 'text' || target.type === 'search') &&
    target.value !== '' &&
    target.dataset.saved !== 'true'
  );
}

/** Undo and Redo, with their keyboard shortcuts. */
export function UndoButtons({ history }: Pick<Network, 'history'>): ReactElement {
  const [canUndo, canRedo, undoLabel, redoLabel] = useLive(
    history,
    (now) => [now.canUndo, now.canRedo, now.undoLabel, now.redoLabel] as const,
  );
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const key = event.key?.toLowerCase();
      if (isTyping(event.target) || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
      event.preventDefault();
      if (key === 'y' || event.shiftKey) history.redo();
      else history.undo();
    };
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, [history]);

  return (
    <>
      <ActionButton
        isAvailable={canUndo}
        onClick={() => history.undo()}
        title={`${undoLabel ?? 'Undo'} (Ctrl+Z)`}
      >
        Undo
      </ActionButton>
      <ActionButton
        isAvailable={canRedo}
        onClick={() => history.redo()}
        title={`${redoLabel ?? 'Redo'} (Ctrl+Shift+Z)`}
      >
        Redo
      </ActionButton>
    </>
  );
}
