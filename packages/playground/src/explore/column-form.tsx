import type { CsvFormat } from 'livegraph/io';
import type { FormEvent, ReactElement } from 'react';
import type { FileHints } from './files';

const PICKERS = { source: 'Source column', target: 'Target column', weight: 'Weight column' };

function hintsIn(form: FormData): FileHints {
  const format = (form.get('format') || undefined) as CsvFormat | undefined;
  const weighted = form.get('weighted') ? form.get('weighted') === 'yes' : undefined;
  const [source, target, weight] = Object.keys(PICKERS).map((name) =>
    form.get(name) ? Number(form.get(name)) : undefined,
  );
  // Only an edge list has columns to choose.
  if ((format && format !== 'edgeList') || (source ?? target ?? weight) === undefined)
    return { format, weighted };
  return { format, weighted, source, target, weight, header: form.has('header') };
}

/** Offers the options that an import's messages name most, with the columns of the file's first row to pick from. */
export function ColumnForm({
  firstRow,
  onSubmit,
}: {
  firstRow: string[];
  onSubmit: (hints: FileHints) => void;
}): ReactElement {
  const submit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    onSubmit(hintsIn(new FormData(event.currentTarget)));
  };
  const columns = firstRow.map((cell, index) => ({
    index,
    text: cell.slice(0, 40) || `Column ${index + 1}`,
  }));
  const hasNumber = firstRow.some((cell) => cell !== '' && Number.isFinite(Number(cell)));
  return (
    <form className="fields" onSubmit={submit}>
      {Object.entries(PICKERS).map(([name, label]) => (
        <label key={name}>
          {label}
          <select name={name}>
            <option value="">Detect</option>
            {columns.map(({ index, text }) => (
              <option key={index} value={index}>
                {text}
              </option>
            ))}
          </select>
        </label>
      ))}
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
      <label className="check">
        <input type="checkbox" name="header" defaultChecked={!hasNumber} />
        First row is a header
      </label>
      <button type="submit">Try again</button>
    </form>
  );
}
