export * from './collected';
export * from './generators';
export * from './graph-contract';
export * from './invariants';
export * from './naive-graph';
export * from './observe';
export * from './random';
export * from './real-data';
