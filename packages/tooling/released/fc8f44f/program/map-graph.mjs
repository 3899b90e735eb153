/** A user's own directed, weighted graph without parallel edges. It has the members of `Graph` and no more. */
export class MapGraph {
  version = 0;
  #vertices = new Set();
  #edges = new Map();

  getType() {
    return {
      directed: true,
      weighted: true,
      allowsSelfLoops: true,
      allowsMultipleEdges: false,
      modifiable: true,
    };
  }
  getVertexKey() {}
  getVertexSupplier() {}
  getEdgeSupplier() {
    return (source, target) => `${source}${target}`;
  }
  vertexSet() {
    return this.#vertices;
  }
  containsVertex(vertex) {
    return this.#vertices.has(vertex);
  }
  degreeOf(vertex) {
    return this.inDegreeOf(vertex) + this.outDegreeOf(vertex);
  }
  inDegreeOf(vertex) {
    return this.incomingEdgesOf(vertex).size;
  }
  outDegreeOf(vertex) {
    return this.outgoingEdgesOf(vertex).size;
  }
  successorsOf(vertex) {
    return new Set([...this.outgoingEdgesOf(vertex)].map((edge) => this.getEdgeTarget(edge)));
  }
  predecessorsOf(vertex) {
    return new Set([...this.incomingEdgesOf(vertex)].map((edge) => this.getEdgeSource(edge)));
  }
  neighborsOf(vertex) {
    return new Set([...this.successorsOf(vertex), ...this.predecessorsOf(vertex)]);
  }
  edgeSet() {
    return this.#where(() => true);
  }
  containsEdge(...args) {
    return this.#edges.has(this.#named(args));
  }
  getEdge(source, target) {
    return [...(this.getAllEdges(source, target) ?? [])][0];
  }
  getAllEdges(source, target) {
    if (!this.containsVertex(source) || !this.containsVertex(target)) return undefined;
    return this.#where((ends) => ends.source === source && ends.target === target);
  }
  edgesOf(vertex) {
    return this.#where(({ source, target }) => source === vertex || target === vertex);
  }
  incomingEdgesOf(vertex) {
    return this.#where(({ target }) => target === vertex);
  }
  outgoingEdgesOf(vertex) {
    return this.#where(({ source }) => source === vertex);
  }
  getEdgeSource(edge) {
    return this.#edges.get(edge).source;
  }
  getEdgeTarget(edge) {
    return this.#edges.get(edge).target;
  }
  getEdgeWeight(edge) {
    return this.#edges.get(edge).weight;
  }
  addVertex(vertex) {
    return this.#counted(this.#vertices.size < this.#vertices.add(vertex).size);
  }
  addEdge(source, target, edge) {
    const added = this.connect(source, target, { edge });
    return edge === undefined ? added : added !== undefined;
  }
  connect(source, target, { edge = `${source}${target}`, weight = 1 } = {}) {
    if (this.containsEdge(edge) || this.containsEdge(source, target)) return undefined;
    this.addVertex(source);
    this.addVertex(target);
    this.#edges.set(edge, { source, target, weight });
    this.version++;
    return edge;
  }
  setEdgeWeight(...args) {
    const weight = args.pop();
    const record = this.#edges.get(this.#named(args));
    if (this.#counted(record.weight !== weight)) record.weight = weight;
  }
  removeVertex(vertex) {
    this.removeAllEdges(this.edgesOf(vertex));
    return this.#counted(this.#vertices.delete(vertex));
  }
  removeEdge(...args) {
    const edge = this.#named(args);
    const isRemoved = this.#counted(this.#edges.delete(edge));
    return args.length === 1 ? isRemoved : edge;
  }
  removeAllVertices(vertices) {
    return [...vertices].filter((vertex) => this.removeVertex(vertex)).length > 0;
  }
  removeAllEdges(...args) {
    const edges = args.length === 1 ? args[0] : this.getAllEdges(...args);
    const removed = [...(edges ?? [])].filter((edge) => this.removeEdge(edge));
    return args.length === 1 ? removed.length > 0 : edges;
  }
  clear() {
    this.removeAllVertices(this.#vertices);
  }

  #named(args) {
    return args.length === 1 ? args[0] : this.getEdge(...args);
  }
  #where(test) {
    return new Set([...this.#edges.keys()].filter((edge) => test(this.#edges.get(edge))));
  }
  #counted(hasChanged) {
    if (hasChanged) this.version++;
    return hasChanged;
  }
}
