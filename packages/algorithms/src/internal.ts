// What the other livegraph packages share. It is not public, and may change in any release.
export { indexNodes } from './indexed/indexed-graph';
