export * from '@livegraph/models';
