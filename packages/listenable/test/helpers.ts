import { DefaultGraph } from '@livegraph/core';
import { DefaultListenableGraph } from '@livegraph/listenable';

export function create(options = {}, graphOptions = {}) {
  const backing = new DefaultGraph({ weighted: true, ...graphOptions });
  return { backing, graph: new DefaultListenableGraph(backing, options) };
}

const SIGNS = {
  vertexAdded: '+',
  vertexRemoved: '-',
  edgeAdded: '+',
  edgeRemoved: '-',
  edgeWeightUpdated: '=',
  vertexUpdated: '~',
  edgeUpdated: '~',
};

export const brief = (event) => SIGNS[event.type] + (event.vertex ?? event.source + event.target);

export const listenerOf = (hear) => Object.fromEntries(Object.keys(SIGNS).map((type) => [type, hear]));

export function record(graph, options) {
  const heard = [];
  graph.addGraphListener(
    listenerOf((event) => heard.push(brief(event))),
    options,
  );
  return heard;
}

export function recordSets(graph) {
  const sets = [];
  graph.on('changed', (changes) => sets.push(changes.map(brief).join(' ')));
  return sets;
}

export function fail(message = 'failed') {
  throw new Error(message);
}

export function caught(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Expected an error');
}
