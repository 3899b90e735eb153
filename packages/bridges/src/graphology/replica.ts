import { type AttributeRecord, differingNames, patchOf } from '@livegraph/core/internal';
import { createGraph, type DefaultListenableGraph } from '@livegraph/listenable';
import type { GraphologySource } from './source';

/** graphology's own convention, which its layouts and metrics read. */
function weightIn({ weight }: AttributeRecord): number {
  return typeof weight === 'number' && !Number.isNaN(weight) ? weight : 1;
}

function patchBetween(before: AttributeRecord, after: AttributeRecord): AttributeRecord {
  return patchOf(after, differingNames(before, after));
}

/**
 * A copy of a graphology graph, brought up to date piece by piece. It reads how things stand, and not what an event
 * says: when an earlier listener edits the source, the later event arrives first.
 */
export class Replica {
  readonly graph: DefaultListenableGraph<string, string, AttributeRecord, AttributeRecord>;
  readonly #source: GraphologySource<object, object>;

  constructor(source: GraphologySource<object, object>) {
    this.#source = source;
    this.graph = createGraph<string, AttributeRecord, AttributeRecord, string>({
      directed: source.type !== 'undirected',
      weighted: true,
      allowsSelfLoops: source.allowSelfLoops,
      // A mixed graph can join two nodes by an edge of each kind.
      allowsMultipleEdges: source.multi || source.type === 'mixed',
      edgeSupplier: false,
    });
  }

  syncNode(key: string): void {
    const [graph, source] = [this.graph, this.#source];
    if (!source.hasNode(key)) {
      graph.removeVertex(key);
      return;
    }
    const before = graph.containsVertex(key) ? graph.getVertexAttributes(key) : {};
    graph.putVertex(key, patchBetween(before, { ...source.getNodeAttributes(key) }));
  }

  syncEdge(key: string): void {
    const [graph, source] = [this.graph, this.#source];
    if (!source.hasEdge(key)) {
      graph.removeEdge(key);
      return;
    }
    const [from, to] = [source.source(key), source.target(key)];
    const attributes: AttributeRecord = { ...source.getEdgeAttributes(key) };
    if (graph.containsEdge(key) && graph.getEdgeSource(key) === from && graph.getEdgeTarget(key) === to) {
      graph.setEdgeWeight(key, weightIn(attributes));
      graph.updateEdge(key, patchBetween(graph.getEdgeAttributes(key), attributes));
      return;
    }
    // What is in the way has left the source, though its event has yet to come.
    graph.removeEdge(key);
    if (!graph.getType().allowsMultipleEdges) graph.removeEdge(from, to);
    for (const end of [from, to]) if (!graph.containsVertex(end)) this.syncNode(end);
    graph.connect(from, to, { edge: key, weight: weightIn(attributes), attributes });
  }

  syncNodes(): void {
    const source = this.#source;
    this.graph.removeAllVertices([...this.graph.vertexSet()].filter((key) => !source.hasNode(key)));
    for (const key of source.nodes()) this.syncNode(key);
  }

  syncEdges(): void {
    const source = this.#source;
    this.graph.removeAllEdges([...this.graph.edgeSet()].filter((key) => !source.hasEdge(key)));
    for (const key of source.edges()) this.syncEdge(key);
  }

  syncAll(): void {
    this.syncNodes();
    this.syncEdges();
  }
}
