export * from '@livegraph/react';
