import type { GraphFormat } from 'livegraph/io';
import { useGraph } from 'livegraph/react';
import { type ReactElement, useState } from 'react';
import { Canvas } from './drawing/canvas';
import { download, SAVED_AS } from './files';
import type { Network, Vertex } from './network';
import type { Notice } from './notice-bar';
import { ClosedPanel } from './panels/closed-panel';
import { ComponentPanel } from './panels/component-panel';
import { EdgeForm } from './panels/edge-form';
import { EventLog } from './panels/event-log';
import { SearchBox } from './panels/search-box';
import { VertexPanel } from './panels/vertex-panel';
import { UndoButtons } from './undo-buttons';
import { WeightSlider } from './weight-slider';
import { counted } from './wording';

const MAX_DRAWN = { vertices: 10_000, edges: 120_000 };

/** One open graph: its drawing, and the panels that change and describe it. */
export function Workspace({
  network,
  onNotice,
}: {
  network: Network;
  onNotice: (notice: Notice) => void;
}): ReactElement {
  const { words } = network;
  const [isReversed, setReversed] = useState(false);
  const [selected, setSelected] = useState<Vertex>();
  const [format, setFormat] = useState<GraphFormat>('json');
  const facing = isReversed ? network.reversed : network;
  const [vertices, edges] = useGraph(network.view, (view) => [view.vertexSet().size, view.edgeSet().size]);
  const [isDrawn] = useState(vertices <= MAX_DRAWN.vertices && edges <= MAX_DRAWN.edges);

  const save = (): void => {
    try {
      download(facing.view, format);
    } catch (error) {
      const heading = 'The graph could not be saved this way.';
      onNotice({ heading, lines: [(error as Error).message], isError: true });
    }
  };

  return (
    <main>
      <section className="stage card" aria-label="Graph">
        <div className="toolbar">
          <UndoButtons history={network.history} />
          {network.graph.getType().directed && (
            <label className="check">
              <input
                type="checkbox"
                checked={isReversed}
                onChange={({ target }) => setReversed(target.checked)}
              />
              Reversed view
            </label>
          )}
          <span className="sizes" data-testid="sizes">
            {counted(vertices, words.vertex, words.vertices)} · {counted(edges, words.edge, words.edges)}
          </span>
        </div>
        {isDrawn ? (
          <Canvas network={network} view={facing.view} selected={selected} onSelect={setSelected} />
        ) : (
          <p className="not-drawn">
            <strong>This graph is too large to draw here.</strong>
            The page draws up to {MAX_DRAWN.vertices.toLocaleString('en')} vertices and{' '}
            {MAX_DRAWN.edges.toLocaleString('en')} edges. You can still search, edit and download it, and its
            components are live.
          </p>
        )}
        <div className="toolbar">
          <WeightSlider network={network} />
          <span className="downloads">
            <select
              aria-label="Format to save"
              value={format}
              onChange={({ target }) => setFormat(target.value as GraphFormat)}
            >
              {Object.entries(SAVED_AS).map(([value, [name]]) => (
                <option key={value} value={value}>
                  {name}
                </option>
              ))}
            </select>
            <button type="button" title="Saves what is shown" onClick={save}>
              Download
            </button>
          </span>
        </div>
      </section>
      <aside>
        <section className="card" aria-label="Selection">
          <SearchBox network={network} onSelect={setSelected} />
          {selected === undefined ? (
            <p className="hint">Select any {words.vertex} to edit its attributes or close it.</p>
          ) : (
            <VertexPanel key={JSON.stringify(selected)} network={network} vertex={selected} />
          )}
          <EdgeForm network={network} facing={facing} />
        </section>
        <ClosedPanel network={network} />
        <ComponentPanel network={network} />
        <EventLog network={network} view={facing.view} />
      </aside>
    </main>
  );
}
