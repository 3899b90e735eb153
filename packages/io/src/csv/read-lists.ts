import { faultAt } from '../importing/job';
import { idIn, isBlank, type Row, showRow, textIn } from './cells';
import type { ColumnsLayout, ListLayout } from './layout';
import { edgeRow, keyedRow, type RowReader } from './row-reader';

function assumeWeight<V, E>(reader: RowReader<V, E>, row: Row): number {
  reader.job.warn(`Edges without a weight, first in line ${row.line}, were given the weight 1.`, 'no weight');
  return 1;
}

/** Reads an edge from the chosen columns of each row. */
export function readColumns<V, E>(reader: RowReader<V, E>, layout: ColumnsLayout): void {
  const { names, weight, type } = layout;
  const { draft, job } = reader;
  let undirectedRows = 0;
  reader.readRows(layout.afterLine, (row) => {
    if (row.width === 0) return;
    reader.checkNotComment(row);
    if (
      names &&
      row.width > names.length &&
      row.cells.slice(names.length).some((cell) => textIn(cell) !== '')
    ) {
      const remedy =
        "Quote fields that hold the delimiter, name every column, or set format: 'adjacencyList'";
      throw faultAt(
        row.line,
        names.length + 1,
        `${showRow(row)} has more fields than the header's ${names.length}. ${remedy}.`,
      );
    }
    if (
      names &&
      row.cells[layout.source] === names[layout.source] &&
      row.cells[layout.target] === names[layout.target]
    ) {
      job.warn(`Line ${row.line} repeats the header, and was read as an edge.`, 'repeated header');
    }
    const source = reader.vertexAt(row, layout.source);
    const target = reader.vertexAt(row, layout.target);
    let value = 1;
    if (weight !== undefined) {
      value = isBlank(row.cells[weight])
        ? assumeWeight(reader, row)
        : reader.weights.read(
            row,
            weight,
            'Correct it, set weight to another column, or set weighted: false',
          );
    }
    if (type !== undefined && /^\s*undirected\s*$/i.test(textIn(row.cells[type]))) undirectedRows++;
    reader.addEdge(source, target, value, row.line, () => keyedRow(names ?? [], row.cells.map(idIn)));
  });
  const isUndirected = type !== undefined && undirectedRows === draft.edgeCount;
  if (undirectedRows > 0 && !isUndirected && reader.options.directed === undefined) {
    job.warn(
      `Only ${undirectedRows} of the edges are marked Undirected, so all were read as directed. Set directed to choose.`,
    );
  }
  draft.type = { weighted: weight !== undefined, directed: isUndirected ? false : layout.directed };
}

/** Reads a vertex and its neighbours from each row. */
export function readList<V, E>(reader: RowReader<V, E>, { format, afterLine, weighted }: ListLayout): void {
  const mayOmitWeight = format === 'edgeList' && reader.options.weighted === undefined;
  const remedy = 'Give each target a weight, or set weighted: false';
  reader.draft.type = { weighted };
  reader.readRows(afterLine, (row) => {
    const { cells, width, line } = row;
    if (width === 0) return;
    reader.checkNotComment(row);
    const source = reader.vertexAt(row, 0);
    // An edge list needs a target on each row, so there the missing one is asked for, and refused.
    const end = format === 'edgeList' ? Math.max(width, 2) : width;
    for (let column = 1; column < end; column += weighted ? 2 : 1) {
      const target = reader.vertexAt(row, column);
      let weight = 1;
      if (weighted)
        weight =
          width === 2 && mayOmitWeight
            ? assumeWeight(reader, row)
            : reader.weights.read(row, column + 1, remedy);
      const fields = (): string[] =>
        [cells[0], ...cells.slice(column, column + (weighted ? 2 : 1))].map(idIn);
      reader.addEdge(source, target, weight, line, () => edgeRow(...fields()));
    }
  });
}
