export * from '@livegraph/bridges';
