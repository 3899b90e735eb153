// Type tests for views, indexes and hooks, compiled against the installed package like types.ts. Nothing here runs.
import type { ReactFlowProps } from '@xyflow/react';
import * as lg from 'livegraph';
import { useDisposable, useEdge, useLive, useVertex } from 'livegraph/react';
import { useFlow } from 'livegraph/react-flow';
import { bindYjs } from 'livegraph/yjs';
import { Doc } from 'yjs';

type Box = { position: { x: number; y: number }; data: { label: string } };
const graph = lg.createGraph<string, Box, { label: string }>();
const view = new lg.FilteredGraph(graph, { vertex: (id, { data }) => data?.label.startsWith(id) });
// @ts-expect-error: there is no such attribute.
view.setFilter({ edge: (_, { attributes }) => attributes.kind });
const history = useDisposable(() => new lg.GraphHistory(graph), [graph]);
const paths = new lg.ShortestPathInspector(view, { sources: ['a'] });
// @ts-expect-error: the vertices are strings.
paths.distanceTo(1);

export const label: string | undefined = useVertex(view, 'a')?.data?.label;
export const name: string | undefined = useEdge(graph, new lg.DefaultEdge('a', 'b'))?.label;
// @ts-expect-error: the vertex may be absent.
export const degree: number = useVertex(graph, 'a', (g, id) => g.degreeOf(id));
export const reachable: number = useLive(paths, ({ reachableCount }) => reachableCount);

const flow = useFlow(graph, { history, view });
export const props: ReactFlowProps<(typeof flow.nodes)[0], (typeof flow.edges)[0]> = flow;
export const bare: ReactFlowProps = useFlow(lg.createGraph<string>());
export const first: string = flow.nodes[0].data.label;
// @ts-expect-error: a view takes no edits.
useFlow(view);

export const stop: () => void = bindYjs(graph, new Doc(), { name: 'sheet' });
