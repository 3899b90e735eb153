import type { CsvFormat } from 'livegraph/io';
import type { FormEvent, ReactElement } from 'react';
import type { FileHints } from './files';

/** What to tell people about a file. */
export interface Notice {
  readonly heading: string;
  readonly lines: string[];
  readonly isError?: boolean;
  /** Tries the file again with more said about it. */
  readonly retry?: (hints: FileHints) => void;
}

function hintsIn(form: FormData): FileHints {
  const column = (name: string): string | number | undefined => {
    const text = String(form.get(name)).trim();
    return /^\d+$/.test(text) ? Number(text) : text || undefined;
  };
  const format = (form.get('format') || undefined) as CsvFormat | undefined;
  const weighted = form.get('weighted') ? form.get('weighted') === 'yes' : undefined;
  return { source: column('source'), target: column('target'), format, weighted };
}

/** Shows an import's warnings or error. After an error it offers the options that messages name most. */
export function NoticeBar({ notice, onDismiss }: { notice: Notice; onDismiss: () => void }): ReactElement {
  const retry = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    notice.retry?.(hintsIn(new FormData(event.currentTarget)));
  };
  return (
    <section
      className={notice.isError ? 'notice error' : 'notice'}
      role={notice.isError ? 'alert' : 'status'}
    >
      <div>
        <strong>{notice.heading}</strong>
        {notice.lines.map((line) => (
          <p key={line}>{line}</p>
        ))}
        {notice.retry && (
          <form onSubmit={retry}>
            <label>
              Source column <input name="source" />
            </label>
            <label>
              Target column <input name="target" />
            </label>
            <label>
              Format
              <select name="format">
                <option value="">Detect</option>
                <option value="edgeList">Edge list</option>
                <option value="adjacencyList">Adjacency list</option>
                <option value="matrix">Matrix</option>
              </select>
            </label>
            <label>
              Weighted
              <select name="weighted">
                <option value="">Detect</option>
                <option value="yes">Yes</option>
                <option value="no">No</option>
              </select>
            </label>
            <button type="submit">Try again</button>
          </form>
        )}
      </div>
      <button type="button" onClick={onDismiss}>
        Dismiss
      </button>
    </section>
  );
}
