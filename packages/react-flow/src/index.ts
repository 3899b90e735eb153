'use client';

export type { FlowEdge, FlowNode, FlowOptions, FlowProps } from './types';
export { useFlow } from './use-flow';
