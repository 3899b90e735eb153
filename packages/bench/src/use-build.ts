// node --import use-build.js?folder=… makes `livegraph` mean the package in that folder.
import { type ResolveHook, register } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isMainThread } from 'node:worker_threads';

const folder = new URL(import.meta.url).searchParams.get('folder') as string;
const parentURL = pathToFileURL(join(folder, 'package.json')).href;

/** A package can import itself by name, which follows its own `exports`. */
export const resolve: ResolveHook = (specifier, context, next) =>
  next(specifier, /^livegraph($|\/)/.test(specifier) ? { ...context, parentURL } : context);

// Node loads this file a second time, in the thread that runs hooks.
if (isMainThread) register(import.meta.url);
