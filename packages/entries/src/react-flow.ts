export * from '@livegraph/react-flow';
