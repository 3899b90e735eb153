/* Recomputes what lies downstream of a change, each node after its inputs. */
import { createGraph, reachableVertices, StrongConnectivityInspector } from 'livegraph';
import { graph } from './sheet';

/** The results. They are derived, so they stay out of the document and its history. */
export const values = createGraph<string, { value: number }>();
const order = new StrongConnectivityInspector(graph);

function compute(id: string): number {
  const { type, data } = graph.getVertexAttributes(id);
  if (type === 'number') return typeof data?.value === 'number' ? data.value : 0;
  // No rule judges an undo or a remote change, so a cycle can still come about.
  if (order.stronglyConnectedSetOf(id).size > 1 || graph.containsEdge(id, id)) return Number.NaN;
  const inputs = [...graph.predecessorsOf(id)].map((input) => values.getVertexAttributes(input).value ?? 0);
  return type === 'product' ? inputs.reduce((a, b) => a * b, 1) : inputs.reduce((a, b) => a + b, 0);
}

function recompute(touched: string[]): void {
  const present = touched.filter((id) => graph.containsVertex(id));
  const stale = new Set([...present, ...reachableVertices(graph, present)]);
  values.batch(() => {
    values.removeAllVertices(touched.filter((id) => !graph.containsVertex(id)));
    for (const id of [...stale].sort(order.compare)) values.putVertex(id, { value: compute(id) });
  });
}

recompute([...graph.vertexSet()]);
graph.on('changed', (changes) => {
  const telling = changes.filter(
    (change) => change.type !== 'vertexUpdated' || change.names.includes('data'),
  );
  recompute(telling.map((change) => ('vertex' in change ? change.vertex : change.target)));
});
