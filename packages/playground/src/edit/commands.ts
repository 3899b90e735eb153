/* What the buttons and fields do. */
import type { Rect, XYPosition } from '@xyflow/react';
import { type Data, dataOf, graph, type Kind } from './sheet';

const MARGIN = 24;
const TITLE_HEIGHT = 48;

const newId = (): string => Math.random().toString(36).slice(2);

/** Adds a node. */
export function add(type: Kind, label: string, position: XYPosition): void {
  graph.batch(() => graph.putVertex(newId(), { type, position, data: { label } }), { label: `Add ${type}` });
}

/** Changes part of a node's `data`. */
export function setData(id: string, patch: Partial<Data>): void {
  const fields = Object.entries({ ...dataOf(id), ...patch }).filter(([, value]) => value !== undefined);
  graph.updateVertex(id, { data: Object.fromEntries(fields) as Data });
}

/** Puts a frame around nodes that have none. */
export function group(nodes: { id: string; position: XYPosition }[], bounds: Rect): void {
  const [parentId, x, y] = [newId(), bounds.x - MARGIN, bounds.y - TITLE_HEIGHT];
  const size = { width: bounds.width + 2 * MARGIN, height: bounds.height + TITLE_HEIGHT + MARGIN };
  const edit = (): void => {
    graph.putVertex(parentId, { type: 'frame', position: { x, y }, data: { label: 'Group' }, ...size });
    for (const { id, position } of nodes)
      graph.updateVertex(id, { parentId, position: { x: position.x - x, y: position.y - y } });
  };
  graph.batch(edit, { label: 'Group' });
}

/** Collapses a frame, or opens it again. */
export function toggle(id: string): void {
  const { height, data: { openHeight, ...data } = { label: '' } } = graph.getVertexAttributes(id);
  const patch = openHeight
    ? { height: openHeight, data }
    : { height: TITLE_HEIGHT, data: { ...data, openHeight: height } };
  graph.batch(() => graph.updateVertex(id, patch), { label: openHeight ? 'Expand' : 'Collapse' });
}
