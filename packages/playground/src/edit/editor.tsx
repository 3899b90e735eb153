import { Background, Controls, ReactFlow, useReactFlow } from '@xyflow/react';
import { useLive } from 'livegraph/react';
import { useFlow } from 'livegraph/react-flow';
import { type ReactElement, useEffect } from 'react';
import { add, group } from './commands';
import { nodeTypes } from './nodes';
import { graph, history, view } from './sheet';

function onUndoKey(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z') return;
  event.preventDefault();
  if (event.target instanceof HTMLInputElement) event.target.blur();
  if (event.shiftKey) history.redo();
  else history.undo();
}

/** A dataflow editor. `useFlow` gives it dragging, wiring, deleting and the refusal of cycles. */
export function Editor(): ReactElement {
  const flow = useFlow(graph, { history, view });
  const { undoLabel, redoLabel } = useLive(history, ({ undoLabel, redoLabel }) => ({ undoLabel, redoLabel }));
  const { deleteElements, getNodesBounds, screenToFlowPosition } = useReactFlow();
  useEffect(() => {
    addEventListener('keydown', onUndoKey);
    return () => removeEventListener('keydown', onUndoKey);
  }, []);

  const nodes = flow.nodes.filter(({ selected }) => selected);
  const edges = flow.edges.filter(({ selected }) => selected);
  const loose = nodes.filter(({ parentId }) => !parentId);
  const shift = 24 * (flow.nodes.length % 6);
  const place = () => screenToFlowPosition({ x: 40 + shift, y: 170 + shift });
  const button = (text: string, isOn: unknown, act: () => unknown): ReactElement => (
    <button type="button" aria-disabled={!isOn} onClick={() => isOn && act()}>
      {text}
    </button>
  );

  return (
    <div className="page">
      <header>
        <h1>livegraph</h1>
        <nav>
          <a href="./">Explore</a>
          <a href="./edit.html" aria-current="page">
            Edit
          </a>
        </nav>
        <p>
          Drag between the dots to wire nodes. Shift and drag selects several. Open a second tab to edit
          together.
        </p>
      </header>
      <div className="toolbar">
        {button('Add number', true, () => add('number', 'Number', place()))}
        {button('Add sum', true, () => add('sum', 'Sum', place()))}
        {button('Add product', true, () => add('product', 'Product', place()))}
        {button('Group', loose.length, () => group(loose, getNodesBounds(loose)))}
        {button('Delete', nodes.length + edges.length, () => deleteElements({ nodes, edges }))}
        {button(`Undo ${undoLabel ?? ''}`, undoLabel, () => history.undo())}
        {button(`Redo ${redoLabel ?? ''}`, redoLabel, () => history.redo())}
      </div>
      <main className="card">
        <ReactFlow
          {...flow}
          nodeTypes={nodeTypes}
          deleteKeyCode={['Backspace', 'Delete']}
          fitView
          fitViewOptions={{ maxZoom: 1.2 }}
          minZoom={0.3}
        >
          <Background />
          <Controls showInteractive={false} />
        </ReactFlow>
      </main>
    </div>
  );
}
