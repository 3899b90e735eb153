export * from '@livegraph/yjs';
