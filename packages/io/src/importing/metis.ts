import { linesIn } from './lines';

/**
 * Whether the text is a METIS graph. That looks like any list of numbers, so all of it must fit its first line:
 * a row for each vertex, and each edge once from either end.
 */
export function isMetis(text: string): boolean {
  const lines = linesIn(text);
  const nextLine = (): string | undefined => {
    for (let next = lines.next(); !next.done; next = lines.next())
      if (next.value[0][0] !== '%') return next.value[0];
    return undefined;
  };
  const sizes = /^(\d+)\s+([1-9]\d*)(?:\s+([01]{1,3})(?:\s+(\d+))?)?$/.exec(nextLine() ?? '');
  if (!sizes) return false;
  const [vertices, edges] = [Number(sizes[1]), Number(sizes[2])];
  const [hasSizes, hasVertexWeights, hasEdgeWeights] = [...(sizes[3] ?? '').padStart(3, '0')].map(Number);
  const leading = hasSizes + hasVertexWeights * Number(sizes[4] ?? 1);
  let [ends, balance, vertex] = [0, 0, 0];
  for (let line = nextLine(); line !== undefined; line = nextLine()) {
    vertex++;
    let position = -leading;
    for (const [field] of line.matchAll(/\S+/g)) {
      if (position++ < 0 || (hasEdgeWeights && position % 2 === 0)) continue;
      const other = Number(field);
      if (!(other >= 1 && other <= vertices) || other === vertex || vertex > vertices || ++ends > 2 * edges)
        return false;
      // An edge's two mentions cancel out.
      balance =
        (balance + Math.sign(other - vertex) * (Math.imul(vertex * other, 0x9e3779b1) ^ (vertex + other))) |
        0;
    }
  }
  return ends === 2 * edges && balance === 0 && vertex >= vertices;
}
