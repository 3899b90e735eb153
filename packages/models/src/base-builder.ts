import { InvalidArgumentError, type VertexKey } from '@livegraph/core';
import { checkFunction, invalid } from '@livegraph/core/internal';
import { ElementOrder } from './element-order';
import { type Backing, backingOf } from './store/backing';
import type { Settings } from './store/settings';

/** The settings that a new builder starts with. */
export function defaults<N, E>(directed: boolean): Settings<N, E> {
  return {
    directed,
    allowsSelfLoops: false,
    allowsParallelEdges: false,
    nodeOrder: ElementOrder.insertion(),
    incidentEdgeOrder: ElementOrder.unordered(),
  };
}

/** The settings of an existing model. */
export function settingsOf<N, E>(model: object): Settings<N, E> {
  return backingOf<Backing<N, E>>('from', model).settings;
}

/** What the three builders share. Each setter changes the builder and returns it. */
export abstract class BaseBuilder<N, E> {
  protected constructor(protected settings: Settings<N, E>) {}

  /** Whether an edge may join a node to itself. Defaults to false. */
  allowsSelfLoops(allowsSelfLoops: boolean): this {
    return this.setFlag('allowsSelfLoops', allowsSelfLoops);
  }

  /** The order of `nodes()`. Defaults to insertion order. */
  nodeOrder(order: ElementOrder<N>): this {
    return this.setOrder('nodeOrder', order);
  }

  /** The promised order of a node's edges. It is always insertion order, so a sorted one is refused. */
  incidentEdgeOrder(order: ElementOrder<N>): this {
    if (order instanceof ElementOrder && order.type() === 'sorted') {
      throw new InvalidArgumentError('incidentEdgeOrder: it cannot be sorted. Use ElementOrder.stable().');
    }
    return this.setOrder('incidentEdgeOrder', order);
  }

  /** Gives nodes structural identity, as `vertexKey` does for a core graph. */
  nodeKey(nodeKey: VertexKey<N>): this {
    checkFunction('nodeKey', 'the key', nodeKey);
    this.settings = { ...this.settings, nodeKey };
    return this;
  }

  protected setFlag(name: 'allowsSelfLoops' | 'allowsParallelEdges', value: boolean): this {
    if (typeof value !== 'boolean') throw invalid(name, 'the flag', value, 'Pass true or false');
    this.settings = { ...this.settings, [name]: value };
    return this;
  }

  protected setOrder<T>(name: 'nodeOrder' | 'edgeOrder' | 'incidentEdgeOrder', order: ElementOrder<T>): this {
    if (!(order instanceof ElementOrder)) {
      throw invalid(name, 'the order', order, 'Pass an ElementOrder, such as ElementOrder.natural()');
    }
    this.settings = { ...this.settings, [name]: order };
    return this;
  }
}
