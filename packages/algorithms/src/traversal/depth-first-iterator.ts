import { keyOf } from '@livegraph/core/internal';
import { CrossComponentIterator } from './cross-component-iterator';

/** A vertex on the current path, and where its edges lead. The bottom frame holds only the root. */
interface Frame<V> {
  readonly vertex: V | undefined;
  readonly children: V[];
  taken: number;
}

/** Returns vertices in preorder, following the earliest edge first. Starts are taken one after another. */
export class DepthFirstIterator<V, E> extends CrossComponentIterator<V, E, 'waiting' | 'returned'> {
  readonly #path: Frame<V>[] = [];
  readonly #parents = new Map<unknown, V | undefined>();

  /** The vertex that this one was reached from; `undefined` for a start, and until the vertex is returned. */
  getParent(vertex: V): V | undefined {
    return this.#parents.get(keyOf(this.graph.getVertexKey(), vertex));
  }

  protected isConnectedComponentExhausted(): boolean {
    for (let frame = this.#path.at(-1); frame; frame = this.#path.at(-1)) {
      for (; frame.taken < frame.children.length; frame.taken++) {
        if (this.getSeenData(frame.children[frame.taken]) === 'waiting') return false;
      }
      this.#path.pop();
      if (frame.vertex !== undefined) this.finishVertex(frame.vertex);
    }
    return true;
  }

  protected encounterVertex(vertex: V, _edge: E | undefined): void {
    this.putSeenData(vertex, 'waiting');
    if (this.#path.length === 0) this.#path.push({ vertex: undefined, children: [], taken: 0 });
    this.#top().children.push(vertex);
  }

  protected encounterVertexAgain(vertex: V, _edge: E): void {
    // A vertex that waits further up the path is reached sooner from here.
    if (this.getSeenData(vertex) === 'waiting') this.#top().children.push(vertex);
  }

  protected provideNextVertex(): V {
    const frame = this.#top();
    const vertex = frame.children[frame.taken++];
    this.putSeenData(vertex, 'returned');
    this.#parents.set(keyOf(this.graph.getVertexKey(), vertex), frame.vertex);
    this.#path.push({ vertex, children: [], taken: 0 });
    return vertex;
  }

  #top(): Frame<V> {
    return this.#path[this.#path.length - 1];
  }
}
