import { isAboutVertex, kindOf } from '@livegraph/listenable/internal';
import { jsonTextIfAny } from './json-text';
import { type Name, WEIGHT } from './layout';
import { type AnyChange, valueIn } from './shared-graph';

/** An element's changes since it was added, or since the change set began. */
interface Story {
  readonly isNew: boolean;
  readonly changes: AnyChange[];
  /** For each value that was edited, what it was at first and what it is now. */
  readonly values: Map<Name, { readonly before: unknown; after: unknown }>;
}

function editsIn(change: AnyChange): [name: Name, before: unknown, after: unknown][] {
  if (change.type === 'edgeWeightUpdated') return [[WEIGHT, change.previousWeight, change.weight]];
  if (!('names' in change)) return [];
  return change.names.map((name) => [
    name,
    valueIn({ attributes: change.previous }, name),
    valueIn(change, name),
  ]);
}

function endsAsItBegan({ values }: Story, name: Name): boolean {
  const { before, after } = values.get(name) ?? {};
  const text = jsonTextIfAny(before);
  return Object.is(before, after) || (text !== undefined && text === jsonTextIfAny(after));
}

/**
 * A change set without what it takes back itself: elements that come and go, and values that end as they began.
 * In the document, those would beat what other peers did at the same time.
 */
export function netChanges(changes: AnyChange[]): AnyChange[] {
  if (changes.length === 1) return changes;
  const [ofVertices, ofEdges] = [new Map<unknown, Story>(), new Map<unknown, Story>()];
  const stories = new Map<AnyChange, Story>();
  for (const change of changes) {
    const [open, element] = isAboutVertex(change) ? [ofVertices, change.vertex] : [ofEdges, change.edge];
    const { effect } = kindOf(change);
    const story: Story = open.get(element) ?? { isNew: effect === 'adds', changes: [], values: new Map() };
    open.set(element, story);
    stories.set(change, story);
    story.changes.push(change);
    for (const [name, before, after] of editsIn(change))
      story.values.set(name, { before, ...story.values.get(name), after });
    if (effect !== 'removes') continue;
    open.delete(element);
    if (story.isNew) for (const each of story.changes) stories.delete(each);
  }
  return [...stories].flatMap(([change, story]): AnyChange[] => {
    if (change.type === 'edgeWeightUpdated') return endsAsItBegan(story, WEIGHT) ? [] : [change];
    return [
      'names' in change
        ? { ...change, names: change.names.filter((name) => !endsAsItBegan(story, name)) }
        : change,
    ];
  });
}
