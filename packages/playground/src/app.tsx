import { type DragEvent, type ReactElement, useState } from 'react';
import { type FileHints, openFile } from './files';
import { openFlights } from './flights';
import { type Notice, NoticeBar } from './notice-bar';
import { Workspace } from './workspace';

/** The page: which graph is open, and what became of the last file. */
export function App(): ReactElement {
  const [network, setNetwork] = useState(openFlights);
  const [notice, setNotice] = useState<Notice>();

  const open = async (file: File | undefined, hints: FileHints = {}): Promise<void> => {
    if (!file) return;
    try {
      const opened = await openFile(file, hints);
      setNetwork(opened.network);
      setNotice({ heading: `Opened ${file.name}.`, lines: opened.warnings });
    } catch (error) {
      const retry = /\.json$/i.test(file.name) ? undefined : (chosen: FileHints) => open(file, chosen);
      const heading = `${file.name} could not be opened, so the graph is unchanged.`;
      setNotice({ heading, lines: [(error as Error).message], isError: true, retry });
    }
  };
  const drop = (event: DragEvent): void => {
    event.preventDefault();
    open(event.dataTransfer.files[0]);
  };

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: dropping a file is a shortcut for the labelled input below.
    <div className="page" onDragOver={(event) => event.preventDefault()} onDrop={drop}>
      <header>
        <h1>livegraph</h1>
        <p>{network.title}</p>
        <label className="button">
          Open CSV or JSON
          <input
            className="visually-hidden"
            type="file"
            onChange={({ target }) => {
              open(target.files?.[0]);
              // So that choosing the same file again, once it is mended, counts as a change.
              target.value = '';
            }}
          />
        </label>
        <button
          type="button"
          onClick={() => {
            setNetwork(openFlights());
            setNotice(undefined);
          }}
        >
          Reset to flights
        </button>
      </header>
      {notice && <NoticeBar notice={notice} onDismiss={() => setNotice(undefined)} />}
      <Workspace key={network.key} network={network} onNotice={setNotice} />
      <footer>
        Drop a file anywhere to open it. Flight data: US Bureau of Transportation Statistics, from
        vega-datasets.
      </footer>
    </div>
  );
}
