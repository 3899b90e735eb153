import { DefaultGraph } from '@livegraph/core';
import { applyChanges, invertChanges } from '@livegraph/listenable';
import { anyEdit, applyEdit, contentOf, forAll } from '@livegraph/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { create, recordSets } from './helpers';

it('replays cloned change sets on a copy, and their inverse empties both', () => {
  forAll(fc.tuple(fc.boolean(), fc.array(anyEdit, { maxLength: 40, size: 'max' })), ([directed, edits]) => {
    const { graph } = create({}, { directed });
    const copy = new DefaultGraph({ directed, weighted: true });
    const all = [];
    graph.on('changed', (changes) => all.push(...changes) && applyChanges(copy, structuredClone(changes)));
    for (const edit of edits) applyEdit(graph, edit);
    expect(contentOf(copy)).toEqual(contentOf(graph));
    applyChanges(graph, invertChanges(all));
    expect([contentOf(graph), contentOf(copy)]).toEqual([[], []]);
  });
});

const edge = (type, name, [source, target], weight = 1) => ({ type, edge: name, source, target, weight });

it.each([
  [{ type: 'vertexAdded', vertex: 'a' }, /"a" is already there/],
  [{ type: 'vertexRemoved', vertex: 'z' }, /applyChanges: the graph has no vertex "z"/],
  [{ type: 'vertexRemoved', vertex: 'a' }, /still has edges/],
  [edge('edgeAdded', 'new', 'az'), /no vertex "z"/],
  [edge('edgeAdded', 'one', 'ba'), /"b" → "a" is already there/],
  [edge('edgeRemoved', 'one', 'ba'), /does not join/],
  [edge('edgeRemoved', 'one', 'az'), /does not join/],
  [edge('edgeRemoved', 'new', 'ba'), /there is no edge/],
  [edge('edgeRemoved', 'new', 'az'), /there is no edge/],
  [edge('edgeRemoved', 'new', 'ab'), /several have those ends/],
  [edge('edgeWeightUpdated', 'two', 'ab'), /already weighs 1/],
  [{ type: 'nodeAdded' }, /is not a change/],
  [null, /is not a change/],
])('refuses %j and applies nothing', (change, message) => {
  const { graph, backing } = create({}, { allowsMultipleEdges: true });
  for (const name of ['one', 'two']) graph.connect('a', 'b', { edge: name });
  const [before, sets] = [contentOf(graph), recordSets(graph)];
  for (const target of [graph, backing]) {
    expect(() => applyChanges(target, [{ type: 'vertexAdded', vertex: 'c' }, change])).toThrow(message);
  }
  expect([contentOf(graph), sets]).toEqual([before, []]);
});
