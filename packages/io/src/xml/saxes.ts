/* The only importer of saxes. It imports nothing else, so that the build can keep it in a file of its own. */
import { SaxesParser } from 'saxes';

/** A parser that leaves namespaces alone, which is faster, and lets any prefix and version match by local name. */
export function newParser(): SaxesParser {
  return new SaxesParser();
}
