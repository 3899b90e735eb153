import type { ReactElement } from 'react';
import { ColumnForm } from './column-form';
import type { FileHints } from './files';

/** What to tell people about a file. */
export interface Notice {
  readonly heading: string;
  readonly lines: string[];
  readonly isError?: boolean;
  /** For a table: its first row, and a way to try it again with more said about it. */
  readonly table?: { readonly firstRow: string[]; readonly retry: (hints: FileHints) => void };
}

/** Shows an import's warnings or error. A table's columns can be chosen, and after an error that form is open. */
export function NoticeBar({ notice, onDismiss }: { notice: Notice; onDismiss: () => void }): ReactElement {
  const { heading, lines, isError, table } = notice;
  return (
    <section className={isError ? 'notice error' : 'notice'} role={isError ? 'alert' : 'status'}>
      <div>
        <p>
          <strong>{heading}</strong> {lines.join(' ')}
        </p>
        {table && (
          <details open={isError}>
            <summary>Choose columns</summary>
            <ColumnForm key={table.firstRow.join()} firstRow={table.firstRow} onSubmit={table.retry} />
          </details>
        )}
      </div>
      <button type="button" onClick={onDismiss}>
        Dismiss
      </button>
    </section>
  );
}
