/* The whole state of the editor: one graph, and what is derived from it. */
import { createGraph, FilteredGraph, forbidCycles, GraphHistory } from 'livegraph';

/** The kinds of node. */
export type Kind = 'number' | 'sum' | 'product' | 'frame';

/** A node's `data`. */
export type Data = {
  label: string;
  /** Of a number. */
  value?: number;
  /** Of a collapsed frame: its height when it is open. */
  openHeight?: number | undefined;
};

/** A vertex's attributes are its node's fields. */
export interface Cell {
  type: Kind;
  position: { x: number; y: number };
  data: Data;
  parentId: string;
  width: number;
  height: number;
}

/** The document. */
export const graph = createGraph<string, Cell>({ directed: true });
forbidCycles(graph);

const start = (id: string, type: Kind, x: number, y: number, data: Data): boolean =>
  graph.putVertex(id, { type, position: { x, y }, data });
start('price', 'number', 0, 0, { label: 'Price', value: 12 });
start('count', 'number', 0, 130, { label: 'Count', value: 3 });
start('goods', 'product', 240, 60, { label: 'Goods' });
start('shipping', 'number', 240, 220, { label: 'Shipping', value: 5 });
start('total', 'sum', 480, 140, { label: 'Total' });
for (const source of ['price', 'count']) graph.connect(source, 'goods');
for (const source of ['goods', 'shipping']) graph.connect(source, 'total');

/** Its undo steps. */
export const history = new GraphHistory(graph);

/** A vertex's `data`, if it is there. */
export const dataOf = (id: string | undefined): Data | undefined =>
  id !== undefined && graph.containsVertex(id) ? graph.getVertexAttributes(id).data : undefined;

/** What is drawn: all but the children of collapsed frames. */
export const view = new FilteredGraph(graph, { vertex: (_, { parentId }) => !dataOf(parentId)?.openHeight });
graph.on('changed', (changes) => {
  if (changes.some((change) => 'vertex' in change && change.attributes?.type === 'frame')) view.refilter();
});
