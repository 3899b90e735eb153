import { idIn } from '../cells';
import type { ListLayout } from '../layout';
import { edgeRow, type RowReader } from './row-reader';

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
            ? reader.assumeWeight(row)
            : reader.weights.read(row, column + 1, remedy);
      const fields = (): string[] =>
        [cells[0], ...cells.slice(column, column + (weighted ? 2 : 1))].map(idIn);
      reader.addEdge(source, target, weight, line, () => edgeRow(...fields()));
    }
  });
}
