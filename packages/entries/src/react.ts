'use client';

export * from '@livegraph/react';
