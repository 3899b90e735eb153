import { type DragEvent, type ReactElement, useRef, useState } from 'react';
import { firstRowOf } from './columns';
import { type FileHints, isTable, openFile } from './files';
import { openFlights } from './flights';
import { type Notice, NoticeBar } from './notice-bar';
import { Workspace } from './workspace';

/** Reading a large file holds the thread for a moment, so the page first gets to say what it is doing. */
function painted(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

/** The page: which graph is open, and what became of the last file. */
export function App(): ReactElement {
  const [network, setNetwork] = useState(openFlights);
  const [notice, setNotice] = useState<Notice>();
  const [opening, setOpening] = useState<string>();
  const picker = useRef<HTMLInputElement>(null);

  const open = async (file: File | undefined, hints: FileHints = {}): Promise<void> => {
    if (!file) return;
    setOpening(file.name);
    await painted();
    let table: Notice['table'];
    try {
      if (isTable(file)) table = { firstRow: await firstRowOf(file), retry: (chosen) => open(file, chosen) };
      const opened = await openFile(file, hints);
      setNetwork(opened.network);
      setNotice({ heading: `Opened ${file.name}.`, lines: opened.warnings, table });
    } catch (error) {
      const heading = `${file.name} could not be opened, so the graph is unchanged.`;
      setNotice({ heading, lines: [(error as Error).message], isError: true, table });
    }
    setOpening(undefined);
  };
  const drop = (event: DragEvent): void => {
    event.preventDefault();
    open(event.dataTransfer.files[0]);
  };
  const dismiss = (): void => {
    setNotice(undefined);
    // The button goes with the notice, and would take the focus with it.
    picker.current?.focus();
  };

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: dropping a file is a shortcut for the labelled input below.
    <div className="page" onDragOver={(event) => event.preventDefault()} onDrop={drop}>
      <header>
        <h1>livegraph</h1>
        <nav aria-label="Pages">
          <a href="./" aria-current="page">
            Explore
          </a>
          <a href="./edit.html">Edit</a>
        </nav>
        <p aria-live="polite">{opening ? `Opening ${opening}…` : network.title}</p>
        <label className="button">
          Open a file
          <input
            ref={picker}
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
      {notice && <NoticeBar notice={notice} onDismiss={dismiss} />}
      <Workspace key={network.key} network={network} onNotice={setNotice} />
      <footer>
        Drop a CSV, JSON, GraphML, GEXF or DOT file anywhere to open it. On a touch screen, two fingers move
        the drawing. Flight data: US Bureau of Transportation Statistics, from vega-datasets.
      </footer>
    </div>
  );
}
