export {
  ImmutableGraphAdapter,
  ImmutableNetworkAdapter,
  ImmutableValueGraphAdapter,
} from './adapters/immutable-adapters';
export {
  MutableGraphAdapter,
  MutableNetworkAdapter,
  MutableValueGraphAdapter,
  type NetworkAdapterOptions,
} from './adapters/mutable-adapters';
export { GraphBuilder, NetworkBuilder, ValueGraphBuilder } from './builders';
export { ElementOrder } from './element-order';
export { EndpointPair } from './endpoint-pair';
export type { Graph, Network } from './graph-and-network';
export type {
  ImmutableGraphBuilder,
  ImmutableNetworkBuilder,
  ImmutableValueGraphBuilder,
} from './immutable-builders';
export { ImmutableGraph, ImmutableNetwork, ImmutableValueGraph } from './immutable-models';
export type { MutableGraph, MutableNetwork, MutableValueGraph } from './mutable-models';
export * from './utilities';
export type { ValueGraph } from './value-graph';
