export * from '@livegraph/io';
