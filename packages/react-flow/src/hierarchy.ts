import type { FlowGraph } from './fields';
import { asId, nodeIdOf } from './ids';

/** A vertex among its parents. */
export interface Member {
  readonly vertex: unknown;
  /** Missing if its `parentId` is unknown or circular. */
  parent: Member | undefined;
}

/** All vertices by node id, in the graph's order but with each parent before its children. */
export function hierarchyOf(graph: FlowGraph): Map<string, Member> {
  const members = new Map<string | undefined, Member>();
  for (const vertex of graph.vertexSet()) {
    const id = nodeIdOf(vertex);
    if (!members.has(id)) members.set(id, { vertex, parent: undefined });
  }
  for (const member of members.values())
    member.parent = members.get(asId(graph.getVertexAttributes(member.vertex).parentId));
  const ordered = new Map<string, Member>();
  const seen = new Set<Member>();
  for (const first of members.values()) {
    const line: Member[] = [];
    let above: Member | undefined = first;
    for (; above && !seen.has(above); above = above.parent) {
      seen.add(above);
      line.push(above);
    }
    const circleStart = above ? line.indexOf(above) : -1;
    if (circleStart >= 0) for (const member of line.slice(circleStart)) member.parent = undefined;
    for (const member of line.reverse()) ordered.set(nodeIdOf(member.vertex), member);
  }
  return ordered;
}
