// Written against this release's declarations, and compiled in strict mode against today's. Nothing here runs.
import type { Core } from 'cytoscape';
import type { MultiGraph } from 'graphology';
import * as lg from 'livegraph';
import * as bridges from 'livegraph/bridges';
import * as io from 'livegraph/io';
import * as models from 'livegraph/models';
import * as hooks from 'livegraph/react';
import type { Observable } from 'rxjs';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** `typeOf(value).is<T>()` compiles only if the value's type is exactly `T`. */
declare function typeOf<A>(value: A): { is<B>(...proof: Same<A, B> extends true ? [] : [never]): void };
declare function some<T>(): T;

type Road = { km: number };
type Edge = lg.DefaultEdge<string>;
type Change = lg.GraphChange<string, Road>;
type Pair = models.EndpointPair<string>;
type Names = lg.SetView<string>;
type Roads = lg.SetView<Road>;

// Exhaustive switches, which a new kind of change would break

export function describeChange<V, E>(change: lg.GraphChange<V, E>): V | E | number {
  switch (change.type) {
    case 'vertexAdded':
    case 'vertexRemoved':
      return change.vertex;
    case 'edgeAdded':
    case 'edgeRemoved':
      return change.edge;
    case 'edgeWeightUpdated':
      return change.weight - change.previousWeight;
    default:
      return change satisfies never;
  }
}

export function describeComponentEvent<V>(event: lg.ComponentEvent<V>): number {
  switch (event.type) {
    case 'componentCreated':
    case 'componentRemoved':
      return event.id;
    case 'componentsMerged':
    case 'componentSplit':
      return event.from + event.into;
    default:
      return event satisfies never;
  }
}

export const EVENT_COUNTS: Record<keyof lg.GraphEventMap<string, Road>, number> = {
  vertexAdded: 0,
  vertexRemoved: 0,
  edgeAdded: 0,
  edgeRemoved: 0,
  edgeWeightUpdated: 0,
  changed: 0,
};
export const FORMATS: Record<io.CsvFormat, number> = { edgeList: 0, adjacencyList: 0, matrix: 0 };

// Own implementations, which a new required member would break

export declare class OwnGraph<V, E> implements lg.Graph<V, E> {
  readonly version: number;
  getType(): {
    directed: boolean;
    weighted: boolean;
    allowsSelfLoops: boolean;
    allowsMultipleEdges: boolean;
    modifiable: boolean;
  };
  getVertexKey(): undefined;
  getVertexSupplier(): undefined;
  getEdgeSupplier(): (source: V, target: V) => E;
  vertexSet(): Set<V>;
  containsVertex(vertex: V): boolean;
  degreeOf(vertex: V): number;
  inDegreeOf(vertex: V): number;
  outDegreeOf(vertex: V): number;
  successorsOf(vertex: V): Set<V>;
  predecessorsOf(vertex: V): Set<V>;
  neighborsOf(vertex: V): Set<V>;
  edgeSet(): Set<E>;
  containsEdge(edge: E): boolean;
  containsEdge(source: V, target: V): boolean;
  getEdge(source: V, target: V): E | undefined;
  getAllEdges(source: V, target: V): Set<E> | undefined;
  edgesOf(vertex: V): Set<E>;
  incomingEdgesOf(vertex: V): Set<E>;
  outgoingEdgesOf(vertex: V): Set<E>;
  getEdgeSource(edge: E): V;
  getEdgeTarget(edge: E): V;
  getEdgeWeight(edge: E): number;
  addVertex(): V;
  addVertex(vertex: V): boolean;
  addEdge(source: V, target: V): E | undefined;
  addEdge(source: V, target: V, edge: E): boolean;
  connect(source: V, target: V, options?: { edge?: E; weight?: number }): E | undefined;
  setEdgeWeight(edge: E, weight: number): void;
  setEdgeWeight(source: V, target: V, weight: number): void;
  removeVertex(vertex: V): boolean;
  removeEdge(edge: E): boolean;
  removeEdge(source: V, target: V): E | undefined;
  removeAllVertices(vertices: Iterable<V>): boolean;
  removeAllEdges(edges: Iterable<E>): boolean;
  removeAllEdges(source: V, target: V): Set<E> | undefined;
  clear(): void;
}

const own = new OwnGraph<string, Road>();
export const ownListenable: lg.ListenableGraph<string, Road> = Object.assign(own, {
  on: () => () => {},
  once: () => () => {},
  off() {},
  addGraphListener() {},
  removeGraphListener() {},
  addVertexSetListener() {},
  removeVertexSetListener() {},
  events$: some<Observable<Change>>(),
  vertexEvents$: some<Observable<lg.VertexChange<string>>>(),
  edgeEvents$: some<Observable<lg.EdgeChange<string, Road> | lg.EdgeWeightChange<string, Road>>>(),
  changes$: some<Observable<Change[]>>(),
  batch: <T>(edit: () => T): T => edit(),
});
export const ownListener: lg.GraphListener<string, Road> = {
  vertexAdded: (event) => typeOf(event).is<lg.VertexChange<string>>(),
  vertexRemoved: (event) => typeOf(event.vertex).is<string>(),
  edgeAdded: (event) => typeOf(event).is<lg.EdgeChange<string, Road>>(),
  edgeRemoved: (event) => typeOf(event.edge).is<Road>(),
  edgeWeightUpdated: (event) => typeOf(event).is<lg.EdgeWeightChange<string, Road>>(),
};
export const ownState: lg.HistoryState = { canUndo: false, canRedo: true };
export const ownChanges: Change[] = [
  { type: 'vertexAdded', vertex: 'a' },
  { type: 'edgeRemoved', edge: { km: 1 }, source: 'a', target: 'b', weight: 1 },
  { type: 'edgeWeightUpdated', edge: { km: 1 }, source: 'a', target: 'b', weight: 2, previousWeight: 1 },
];
export const ownFile: io.GraphJson = {
  format: 'livegraph',
  version: 1,
  type: { directed: true, weighted: true, allowsSelfLoops: true, allowsMultipleEdges: false },
  vertices: ['a'],
  edges: [{ source: 0, target: 0, weight: 'Infinity' }],
};
export const ownCytoscape: bridges.CytoscapeTarget = {
  getElementById: () => ({ length: 0, id: () => '', isEdge: () => false, data: () => ({}), remove() {} }),
  edges: () => ({ toArray: () => [] }),
  add() {},
  batch: (edit) => edit(),
  destroyed: () => false,
};
export const ownGraphology: bridges.GraphologyTarget = {
  type: 'mixed',
  multi: true,
  allowSelfLoops: true,
  hasNode: () => false,
  hasEdge: () => false,
  edges: () => [],
  isDirected: () => true,
  source: () => '',
  target: () => '',
  getNodeAttributes: () => ({}),
  addNode() {},
  mergeNodeAttributes() {},
  addDirectedEdgeWithKey() {},
  addUndirectedEdgeWithKey() {},
  mergeEdgeAttributes() {},
  dropNode() {},
  dropEdge() {},
};

// Subclasses

export class Counted extends lg.DefaultGraph<string> {
  override addVertex(): string;
  override addVertex(vertex: string): boolean;
  override addVertex(vertex?: string): string | boolean {
    return vertex === undefined ? super.addVertex() : super.addVertex(vertex);
  }
  override connect(source: string, target: string, options?: lg.ConnectOptions<Edge>): Edge | undefined {
    return super.connect(source, target, options);
  }
  override clone(): lg.DefaultGraph<string> {
    return super.clone();
  }
}

export class Guarded<V, E> extends lg.GraphDelegator<V, E> {
  override addEdge(source: V, target: V): E | undefined;
  override addEdge(source: V, target: V, edge: E): boolean;
  override addEdge(source: V, target: V, edge?: E): E | boolean | undefined {
    return edge === undefined ? super.addEdge(source, target) : super.addEdge(source, target, edge);
  }
  override setEdgeWeight(edge: E, weight: number): void;
  override setEdgeWeight(source: V, target: V, weight: number): void;
  override setEdgeWeight(...args: [E, number] | [V, V, number]): void {
    typeOf(this.getDelegate()).is<lg.Graph<V, E>>();
    if (args.length === 2) super.setEdgeWeight(...args);
    else super.setEdgeWeight(...args);
  }
}

export class Logged<V, E> extends lg.DefaultListenableGraph<V, E> {
  override batch<T>(edit: () => T): T {
    return super.batch(edit);
  }
  override removeEdge(edge: E): boolean;
  override removeEdge(source: V, target: V): E | undefined;
  override removeEdge(...args: [E] | [V, V]): E | boolean | undefined {
    return args.length === 1 ? super.removeEdge(...args) : super.removeEdge(...args);
  }
  override removeAllEdges(edges: Iterable<E>): boolean;
  override removeAllEdges(source: V, target: V): lg.SetView<E> | undefined;
  override removeAllEdges(...args: [Iterable<E>] | [V, V]): lg.SetView<E> | boolean | undefined {
    return args.length === 1 ? super.removeAllEdges(...args) : super.removeAllEdges(...args);
  }
}

export class Mirrored<V, E> extends lg.EdgeReversedGraph<V, E> {
  override batch<T>(edit: () => T): T {
    return super.batch(edit);
  }
}

export class OwnTraversal<V, E> extends lg.CrossComponentIterator<V, E, number> {
  protected isConnectedComponentExhausted(): boolean {
    return true;
  }
  protected encounterVertex(vertex: V, _edge: E | undefined): void {
    typeOf(this.putSeenData(vertex, 1)).is<number | undefined>();
  }
  protected encounterVertexAgain(_vertex: V, _edge: E): void {}
  protected provideNextVertex(): V {
    return some<V>();
  }
}

// Explicit type arguments: livegraph

const plain = new lg.DefaultGraph<string, Road>({ edgeSupplier: () => ({ km: 1 }), weighted: true });
const graph = new lg.DefaultListenableGraph<string, Road>(plain, { reuseEvents: true, maxCascade: 9 });
const history = new lg.GraphHistory<string, Road>(graph, { limit: 5 });
const inspector = new lg.ConnectivityInspector<string, Road>(graph);
export const listenables: lg.ListenableGraph<string, Road>[] = [
  new lg.DefaultListenableGraph<string, Road>(new lg.GraphDelegator<string, Road>(own), true),
  new lg.AsUndirectedGraph<string, Road>(graph),
  new lg.AsUnmodifiableGraph<string, Road>(own),
  new lg.UnmodifiableGraph<string, Road>(graph),
  new lg.EdgeReversedGraph<string, Road>(graph),
  new Logged<string, Road>(new Guarded<string, Road>(plain)),
];
const traversal: lg.TraversalOptions<string> = { starts: ['a'], crossComponent: true };
const radius: lg.ClosestFirstOptions<string> = { start: 'a', radius: 2 };
const reach: lg.ReachabilityOptions<string, Road> = {
  edgeFilter: (road, from, to) => road.km > 1 && from < to,
};
const next: lg.EdgesOf<number> = (node) => [node + 1];
const identity: lg.NodeIdentity<number> & lg.ClosureOptions = { key: String, acyclic: true };
const keyed: lg.GraphOptions<Road, lg.DefaultEdge<Road>> = { vertexKey: some<lg.VertexKey<Road>>() };
new lg.DefaultGraph<Road>(keyed);
new lg.ConnectivityInspector<string>(new lg.DefaultGraph<string>());
new lg.DepthFirstIterator<string, Road>(graph, traversal).addTraversalListener({
  vertexTraversed: (event) => typeOf(event).is<lg.VertexTraversalEvent<string>>(),
  edgeTraversed: (event) => typeOf(event).is<lg.EdgeTraversalEvent<Road>>(),
} satisfies lg.TraversalListener<string, Road>);
typeOf(new lg.BreadthFirstIterator<string, Road>(own).getParent('a')).is<string | undefined>();
typeOf(new lg.ClosestFirstIterator<string, Road>(graph, radius).getSpanningTreeEdge('a')).is<
  Road | undefined
>();
typeOf(new lg.DefaultEdge<string>('a', 'b').source).is<string>();
typeOf(new lg.CycleError<string>('', ['a']).cycle).is<readonly string[]>();
typeOf(lg.applyChanges<string, Road>(own, ownChanges)).is<void>();
typeOf(lg.invertChanges<string, Road>(ownChanges)).is<Change[]>();
typeOf(lg.graphsEqual<string, Road, Edge>(graph, new Counted())).is<boolean>();
typeOf(lg.reachableVertices<string, Road>(graph, ['a'], reach)).is<Set<string>>();
typeOf(lg.arrivingVertices<string, Road>(graph, ['a'], reach)).is<Set<string>>();
typeOf(lg.rootVertices<string, Road>(graph)).is<Names>();
typeOf(lg.leafVertices<string, Road>(graph)).is<Names>();
typeOf(lg.stronglyConnectedComponents<string, Road>(graph)).is<Names[]>();
typeOf(lg.topologicalSort<string, Road>(graph)).is<string[]>();
typeOf(lg.topologicalSort<number>([1], next, identity)).is<number[]>();
typeOf(lg.transitiveClosure<string, Road>(graph)).is<lg.DefaultGraph<string>>();
typeOf(lg.transitiveClosure<number>([1], next, identity)).is<Map<number, Set<number>>>();
typeOf(graph.batch<number>(() => 1)).is<number>();
graph.on<'edgeAdded'>('edgeAdded', (event) => typeOf(event.edge).is<Road>(), some<lg.ListenOptions>());
graph.once<'changed'>('changed', (changes) => typeOf(changes).is<Change[]>());
graph.off<'vertexAdded'>('vertexAdded', some<(event: lg.VertexChange<string>) => void>());
inspector.on<'componentSplit'>('componentSplit', (event) =>
  typeOf(event).is<lg.ComponentMoveEvent<string>>(),
);
typeOf(some<lg.ComponentEventMap<string>>().componentCreated).is<lg.ComponentLifeEvent<string>>();
const unknownKind = some<lg.ReadonlyGraph<string, Road>>();
if (lg.isListenable<string, Road>(unknownKind)) typeOf(unknownKind).is<lg.ListenableGraph<string, Road>>();

// Explicit type arguments: the other entries

const csvOptions: io.CsvImportOptions<string, Road> = { edge: (row: io.CsvRow) => ({ km: Number(row.km) }) };
typeOf(io.importCsv<number>('', { vertex: Number })).is<io.CsvImportResult<lg.DefaultGraph<number>>>();
typeOf(io.importCsv<string, Road>('', csvOptions)).is<io.CsvImportResult<lg.Graph<string, Road>>>();
typeOf(io.importJson<string, Road>('')).is<io.ImportResult<lg.DefaultGraph<string, Road>>>();
typeOf(io.importJson<string, Road>({}, some<io.JsonImportOptions<string, Road>>()).graph).is<
  lg.Graph<string, Road>
>();
typeOf(io.exportCsv<string, Road>(graph, some<io.CsvExportOptions<string>>())).is<string>();
typeOf(io.exportJson<string, Road>(graph, some<io.JsonExportOptions<string, Road>>())).is<io.GraphJson>();

const bridge: bridges.BridgeOptions<string, Road> = {
  vertexData: (label) => ({ label }),
  edgeData: (road) => road,
};
typeOf(bridges.bindCytoscape<string, Road>(graph, some<Core>(), bridge)).is<() => void>();
typeOf(bridges.bindGraphology<string, Road>(ownListenable, some<MultiGraph>(), bridge)).is<() => void>();

export function useEveryHook(): void {
  typeOf(hooks.useGraph(ownListenable)).is<number>();
  typeOf(hooks.useGraph<typeof graph, number>(graph, (each) => each.version, Object.is)).is<number>();
  typeOf(hooks.useGraph(graph, (each) => each.edgeSet())).is<Roads>();
  typeOf(hooks.useComponents<string, Road>(inspector)).is<readonly Names[]>();
  typeOf(hooks.useGraphHistory<string, Road>(history)).is<lg.HistoryState>();
  hooks.useGraphEvent<string, Road, 'edgeAdded'>(graph, 'edgeAdded', (event) =>
    typeOf(event.edge).is<Road>(),
  );
  hooks.useGraphEvent(graph, 'changed', (changes) => typeOf(changes).is<Change[]>());
}

const model = models.GraphBuilder.directed<string>()
  .nodeOrder(models.ElementOrder.natural<string>())
  .build<string>();
const values = models.ValueGraphBuilder.undirected<string, Road>().build<string, Road>();
const network = models.NetworkBuilder.directed<string, Road>().build<string, Road>();
const filter: models.EdgeFilter<string, Road> = (_u, _v, road) => road.km > 1;
const toWeight = (road: Road): number => road.km;
typeOf(model).is<models.MutableGraph<string>>();
typeOf(values).is<models.MutableValueGraph<string, Road>>();
typeOf(network).is<models.MutableNetwork<string, Road>>();
typeOf(models.GraphBuilder.from<string>(model).immutable<string>()).is<
  models.ImmutableGraphBuilder<string>
>();
typeOf(models.ValueGraphBuilder.from<string, Road>(values).immutable<string, Road>()).is<
  models.ImmutableValueGraphBuilder<string, Road>
>();
typeOf(models.NetworkBuilder.from<string, Road>(network).immutable<string, Road>()).is<
  models.ImmutableNetworkBuilder<string, Road>
>();
export const pairGraphs: lg.Graph<string, Pair>[] = [
  new models.MutableGraphAdapter<string>(model).clone(),
  new models.MutableValueGraphAdapter<string, Road>(values, { km: 1 }, toWeight).clone(),
  new models.ImmutableGraphAdapter<string>(models.ImmutableGraph.copyOf<string>(model)),
  new models.ImmutableValueGraphAdapter<string, Road>(
    models.ImmutableValueGraph.copyOf<string, Road>(values),
    toWeight,
  ),
];
export const roadGraphs: lg.Graph<string, Road>[] = [
  new models.MutableNetworkAdapter<string, Road>(network, some<models.NetworkAdapterOptions<string, Road>>()),
  new models.ImmutableNetworkAdapter<string, Road>(models.ImmutableNetwork.copyOf<string, Road>(network)),
];
typeOf(models.EndpointPair.ordered<string>('a', 'b')).is<Pair>();
typeOf(network.adjacentEdges({ km: 1 })).is<Roads>();
typeOf(models.reachableNodes<string, Road>(values, ['a'], filter)).is<Set<string>>();
typeOf(models.arrivingNodes<string, Road>(network, ['a'], filter)).is<Set<string>>();
typeOf(models.successors<string, Road>(some<models.Model<string, Road>>(), 'a')).is<Names>();
typeOf(models.predecessors<string, Road>(values, 'a')).is<Names>();
typeOf(models.rootNodes<string, Road>(values)).is<string[]>();
typeOf(models.leafNodes<string, Road>(values)).is<string[]>();
typeOf(models.rootNodeSet<string, Road>(values)).is<Set<string>>();
typeOf(models.leafNodeSet<string, Road>(values)).is<Set<string>>();
typeOf(models.treeRoot<string, Road>(values)).is<string | undefined>();
typeOf(models.transitiveClosure<string, Road>(values)).is<models.ImmutableGraph<string>>();
typeOf(models.edgeValue<string, Road>(values, 'a', 'b')).is<Road | undefined>();
typeOf(models.edgeValueOrDefault<string, Road, null>(values, 'a', 'b', null)).is<Road | null>();
typeOf(
  models.immutableFromTreeAccessor<Road, number, Road>({ km: 1 }, some<models.TreeAccessor<Road, number>>()),
).is<models.ImmutableGraph<Road>>();

// Inferred types

const inferred = new lg.DefaultListenableGraph(plain);
typeOf(new lg.DefaultGraph()).is<lg.DefaultGraph<unknown>>();
typeOf(new lg.DefaultGraph({ vertexKey: (road: Road) => road.km })).is<lg.DefaultGraph<Road>>();
typeOf(new lg.DefaultGraph({ edgeSupplier: (_u: string, _v: string): Road => ({ km: 1 }) })).is<
  typeof plain
>();
typeOf(inferred).is<lg.DefaultListenableGraph<string, Road>>();
typeOf(new lg.DefaultListenableGraph(own)).is<lg.DefaultListenableGraph<string, Road>>();
typeOf(new lg.GraphDelegator(inferred)).is<lg.GraphDelegator<string, Road>>();
typeOf(new lg.EdgeReversedGraph(inferred)).is<lg.EdgeReversedGraph<string, Road>>();
typeOf(new lg.AsUndirectedGraph(own)).is<lg.AsUndirectedGraph<string, Road>>();
typeOf(new lg.AsUnmodifiableGraph(inferred)).is<lg.AsUnmodifiableGraph<string, Road>>();
typeOf(new lg.GraphHistory(ownListenable)).is<lg.GraphHistory<string, Road>>();
typeOf(new lg.ConnectivityInspector(inferred)).is<lg.ConnectivityInspector<string, Road>>();
typeOf(inferred.clone()).is<typeof inferred>();
typeOf(plain.clone()).is<typeof plain>();
typeOf(inferred.addVertex()).is<string>();
typeOf(inferred.addVertex('a')).is<boolean>();
typeOf(inferred.addEdge('a', 'b')).is<Road | undefined>();
typeOf(inferred.addEdge('a', 'b', { km: 1 })).is<boolean>();
typeOf(inferred.connect('a', 'b', { weight: 1 })).is<Road | undefined>();
typeOf(inferred.removeEdge({ km: 1 })).is<boolean>();
typeOf(inferred.removeEdge('a', 'b')).is<Road | undefined>();
typeOf(inferred.removeAllEdges('a', 'b')).is<Roads | undefined>();
typeOf(inferred.getType()).is<lg.GraphType>();
typeOf(inferred.batch(() => 'done' as const)).is<'done'>();
typeOf(inferred.events$).is<Observable<Change>>();
typeOf(inferred.changes$).is<Observable<Change[]>>();
typeOf(inferred.vertexEvents$).is<Observable<lg.VertexChange<string>>>();
typeOf(inferred.edgeEvents$).is<
  Observable<lg.EdgeChange<string, Road> | lg.EdgeWeightChange<string, Road>>
>();
typeOf(new lg.EdgeReversedGraph(inferred).events$).is<Observable<Change>>();
typeOf(inferred.on('changed', (changes) => changes.map(describeChange))).is<() => void>();
typeOf(lg.invertChanges(ownChanges)).is<Change[]>();
typeOf(history.state$).is<Observable<lg.HistoryState>>();
typeOf(history.undo()).is<boolean>();
typeOf(inspector.events$).is<Observable<lg.ComponentEvent<string>>>();
typeOf(inspector.componentCount$).is<Observable<number>>();
typeOf(inspector.connectedSets()).is<readonly Names[]>();
typeOf([...new lg.BreadthFirstIterator(inferred)]).is<string[]>();
typeOf(io.importCsv('').graph).is<lg.DefaultGraph<string>>();
typeOf(io.importJson('').graph).is<lg.DefaultGraph<unknown, unknown>>();
typeOf(io.importJson('', { into: inferred }).graph).is<lg.Graph<string, Road>>();
typeOf(io.exportJson(inferred).version).is<1>();
some<lg.NoSuchVertexError>().code satisfies 'NO_SUCH_VERTEX';
typeOf(some<lg.ImportError>().line).is<number>();
inferred.addGraphListener(inspector);
inferred.addGraphListener(ownListener, some<lg.GraphListenerOptions>());
inferred.addVertexSetListener(some<lg.VertexSetListener<string>>());

// A function that takes any graph, as generic code writes it
export function follow<V, E>(source: lg.DefaultListenableGraph<V, E>, target: lg.Graph<V, E>): () => void {
  const listenable: lg.ListenableGraph<V, E> = new lg.EdgeReversedGraph(source);
  listenable.events$.subscribe(describeChange);
  return source.on('changed', (changes) => lg.applyChanges(target, changes));
}
export const widened: lg.ReadonlyGraph<string, unknown> = inferred;
