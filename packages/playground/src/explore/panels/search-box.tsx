import { useGraph } from 'livegraph/react';
import { type ReactElement, useCallback, useDeferredValue, useRef, useState } from 'react';
import { descriptionOf, type LiveGraph, type Network, nameOf, type Vertex } from '../network';
import { search } from '../search';

const MAX_RESULTS = 6;

/** Finds vertices by their ids and texts. Enter selects the best match. */
export function SearchBox({
  network: { graph, words },
  onSelect,
}: {
  network: Network;
  onSelect: (vertex: Vertex) => void;
}): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  const query = useDeferredValue(text.trim());
  const found = useGraph(
    graph,
    useCallback((now: LiveGraph) => search(now, query), [query]),
  );
  const choose = (vertex: Vertex | undefined): void => {
    if (vertex === undefined) return;
    onSelect(vertex);
    setText('');
    input.current?.focus();
  };

  return (
    <form
      className="search"
      onSubmit={(event) => {
        event.preventDefault();
        choose(search(graph, text)[0]);
      }}
    >
      <input
        ref={input}
        type="search"
        aria-label={`Search for ${words.vertices}`}
        placeholder={`Search for ${words.vertices}`}
        autoComplete="off"
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      {query !== '' && (
        <ul aria-label="Matches">
          {found.slice(0, MAX_RESULTS).map((vertex) => (
            <li key={JSON.stringify(vertex)}>
              <button type="button" onClick={() => choose(vertex)}>
                <b>{nameOf(graph, vertex)}</b> {descriptionOf(graph, vertex)}
              </button>
            </li>
          ))}
          {found.length === 0 && <li className="hint">Nothing matches “{query}”.</li>}
          {found.length > MAX_RESULTS && (
            <li className="hint">and {(found.length - MAX_RESULTS).toLocaleString('en')} more</li>
          )}
        </ul>
      )}
    </form>
  );
}
