import {
  checkConnect,
  checkPresent,
  checkWeight,
  forbiddenLoop,
  noSuchEdge,
  noSuchVertex,
  toArray,
} from './checks';
import { copyGraph } from './copy-graph';
import { DefaultEdge } from './default-edge';
import { describe } from './describe';
import { InvalidArgumentError, UnsupportedOperationError } from './errors';
import type { ConnectOptions, Graph, GraphType, Maybe } from './graph';
import {
  type GraphArguments,
  type GraphOptions,
  type OptionsWithEdgeSupplier,
  optionsLike,
  typeFromOptions,
} from './graph-options';
import { keyOf } from './identity';
import type { SetView } from './sets/set-view';
import { SnapshotSet } from './sets/snapshot-set';
import { GraphStore } from './storage/graph-store';
import { StoredGraph } from './stored-graph';

/**
 * A graph in memory. Adding, removing and finding an edge take O(1) on average.
 *
 * It is directed and unweighted, and allows self-loops but no parallel edges, unless its options say otherwise.
 */
export class DefaultGraph<V, E = DefaultEdge<V>> extends StoredGraph<V, E> implements Graph<V, E> {
  readonly #store: GraphStore<V, E>;
  readonly #type: GraphType;
  readonly #vertexSupplier: GraphOptions<V, E>['vertexSupplier'];
  readonly #edgeSupplier: GraphOptions<V, E>['edgeSupplier'];

  constructor(options: OptionsWithEdgeSupplier<V, E>);
  constructor(...options: GraphArguments<V, E>);
  constructor(options: GraphOptions<V, E> = {}) {
    const type = typeFromOptions(options);
    const store = new GraphStore<V, E>(type, options.vertexKey || undefined);
    super(store);
    this.#store = store;
    this.#type = type;
    this.#vertexSupplier = options.vertexSupplier;
    this.#edgeSupplier = options.edgeSupplier;
  }

  getType(): GraphType {
    return this.#type;
  }

  getVertexSupplier(): (() => V) | undefined {
    return this.#vertexSupplier;
  }

  getEdgeSupplier(): ((source: V, target: V) => E) | undefined {
    return this.#edgeSupplier || undefined;
  }

  addVertex(): V;
  addVertex(vertex: V): boolean;
  addVertex(vertex?: V): V | boolean {
    if (arguments.length === 0) return this.#addSuppliedVertex();
    const store = this.#store;
    const key = store.vertices.checkedKey('addVertex', vertex as V);
    if (store.vertices.slots.has(key)) return false;
    store.addVertex(key, vertex as V);
    return true;
  }

  addEdge(source: V, target: V): Maybe<E>;
  addEdge(source: V, target: V, edge: E): boolean;
  addEdge(source: V, target: V, edge?: E): E | boolean | undefined {
    if (arguments.length < 3) return this.#addEdge(source, target, undefined);
    checkPresent('addEdge', 'edge', edge);
    return this.#addEdge(source, target, edge) !== undefined;
  }

  connect(source: V, target: V, options?: ConnectOptions<E>): Maybe<E> {
    checkConnect(this, source, target, options);
    const store = this.#store;
    const { vertices } = store;
    const sourceKey = vertices.checkedKey('connect', source);
    const targetKey = vertices.checkedKey('connect', target);
    let from = vertices.slots.get(sourceKey) ?? 0;
    let to = vertices.slots.get(targetKey) ?? 0;
    if (!store.isMultigraph && store.firstEdge(from, to) !== 0) return undefined;

    const { version } = store;
    const storedSource = vertices.objects[from] ?? source;
    const storedTarget = vertices.objects[to] ?? (sourceKey === targetKey ? source : target);
    const edge = options?.edge ?? this.#supplyEdge('connect', storedSource, storedTarget);
    // The supplier changed the graph, so the slots above may be out of date.
    if (store.version !== version) return this.connect(source, target, { ...options, edge });
    if (store.edges.slotOf(edge) !== 0) return undefined;

    const [hadSource, hadTarget] = [from !== 0, to !== 0];
    try {
      from ||= store.addVertex(sourceKey, source);
      to ||= vertices.slots.get(targetKey) ?? store.addVertex(targetKey, target);
      store.addEdge(edge, from, to, options?.weight ?? 1);
    } catch (sizeLimit) {
      if (!hadTarget && to !== 0 && to !== from) store.removeVertex(targetKey, to);
      if (!hadSource && from !== 0) store.removeVertex(sourceKey, from);
      throw sizeLimit;
    }
    return edge;
  }

  setEdgeWeight(edge: E, weight: number): void;
  setEdgeWeight(source: V, target: V, weight: number): void;
  setEdgeWeight(...args: [E, number] | [V, V, number]): void {
    const store = this.#store;
    const weight = args.length === 3 ? args[2] : args[1];
    checkWeight('setEdgeWeight', this.#type, weight);
    const slot = args.length === 3 ? store.edgeBetween(args[0], args[1]) : store.edges.slotOf(args[0]);
    if (slot === 0) throw noSuchEdge('setEdgeWeight', ...args.slice(0, -1));
    if (store.edges.weightOf(slot) === weight) return;
    store.edges.setWeight(slot, weight);
    store.version++;
  }

  removeVertex(vertex: V): boolean {
    return this.#removeByKey(keyOf(this.getVertexKey(), vertex));
  }

  removeEdge(edge: E): boolean;
  removeEdge(source: V, target: V): Maybe<E>;
  removeEdge(edgeOrSource: E | V, target?: V): E | boolean | undefined {
    const store = this.#store;
    const byEnds = arguments.length > 1;
    const slot = byEnds
      ? store.edgeBetween(edgeOrSource as V, target as V)
      : store.edges.slotOf(edgeOrSource as E);
    const edge = store.edges.edgeAt(slot);
    if (slot !== 0) store.removeEdge(slot);
    return byEnds ? edge : slot !== 0;
  }

  removeAllVertices(vertices: Iterable<V>): boolean {
    const keys = toArray('removeAllVertices', vertices).map((vertex) => keyOf(this.getVertexKey(), vertex));
    return keys.filter((key) => this.#removeByKey(key)).length > 0;
  }

  removeAllEdges(edges: Iterable<E>): boolean;
  removeAllEdges(source: V, target: V): SetView<E> | undefined;
  removeAllEdges(...args: [Iterable<E>] | [V, V]): SetView<E> | boolean | undefined {
    const edges = args.length === 2 ? this.getAllEdges(...args) : args[0];
    if (args.length === 2 && edges === undefined) return undefined;
    const removed = toArray('removeAllEdges', edges as Iterable<E>).filter((edge) => this.removeEdge(edge));
    return args.length === 2 ? new SnapshotSet(removed) : removed.length > 0;
  }

  clear(): void {
    this.#store.clear();
  }

  /** An independent graph with the same options, and the same vertex and edge objects in the same order. */
  clone(): DefaultGraph<V, E> {
    const options = { ...optionsLike(this), edgeSupplier: this.#edgeSupplier };
    return copyGraph(this, new DefaultGraph(options as OptionsWithEdgeSupplier<V, E>));
  }

  #addSuppliedVertex(): V {
    const supply = this.#vertexSupplier;
    if (!supply) {
      throw new UnsupportedOperationError(
        'addVertex: the graph has no vertexSupplier. Pass a vertex, or set one.',
      );
    }
    const vertex = supply();
    if (this.addVertex(vertex)) return vertex;
    throw new InvalidArgumentError(
      `addVertex: the vertexSupplier gave ${describe(vertex)}, which is already a vertex. It must give new ones.`,
    );
  }

  #addEdge(source: V, target: V, given: E | undefined): E | undefined {
    const store = this.#store;
    const { vertices } = store;
    const from = vertices.slotOf(source);
    const to = vertices.slotOf(target);
    if (from === 0 || to === 0) throw noSuchVertex('addEdge', from === 0 ? source : target);
    if (from === to && !this.#type.allowsSelfLoops) throw forbiddenLoop('addEdge', source);
    if (!store.isMultigraph && store.firstEdge(from, to) !== 0) return undefined;

    const { version } = store;
    const edge = given ?? this.#supplyEdge('addEdge', vertices.objects[from] as V, vertices.objects[to] as V);
    if (store.version !== version) return this.#addEdge(source, target, edge);
    if (store.edges.slotOf(edge) !== 0) return undefined;
    store.addEdge(edge, from, to, 1);
    return edge;
  }

  #supplyEdge(method: string, source: V, target: V): E {
    const supply = this.#edgeSupplier;
    if (supply === false) {
      throw new UnsupportedOperationError(
        `${method}: the graph has no edgeSupplier. Pass the edge, or set one.`,
      );
    }
    if (!supply) return new DefaultEdge(source, target) as E;
    const edge = supply(source, target);
    checkPresent(method, "edgeSupplier's edge", edge);
    return edge;
  }

  #removeByKey(key: unknown): boolean {
    const slot = this.#store.vertices.slots.get(key);
    if (slot !== undefined) this.#store.removeVertex(key, slot);
    return slot !== undefined;
  }
}
