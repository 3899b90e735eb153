import { type FormEvent, type ReactElement, useState } from 'react';
import { type Facing, type Network, nameOf, type Vertex } from '../network';
import { findVertex } from '../search';
import { firstOf, labelOf } from '../wording';

const MAX_SUGGESTIONS = 1000;

/** Adds and removes edges, through the side of the graph that is shown. */
export function EdgeForm({ network, facing }: { network: Network; facing: Facing }): ReactElement {
  const { words } = network;
  const { graph, view } = facing;
  const [message, setMessage] = useState('');
  const [suggestions] = useState(() => [
    ...new Set(firstOf(graph.vertexSet(), MAX_SUGGESTIONS).map(labelOf)),
  ]);

  const edit = (source: Vertex, target: Vertex, isRemoval: boolean): string => {
    const { directed, allowsSelfLoops } = graph.getType();
    const edge = `${words.edge} ${nameOf(graph, source)} ${directed ? '→' : '–'} ${nameOf(graph, target)}`;
    if (isRemoval) {
      if (!graph.containsEdge(source, target)) return `There is no ${edge}.`;
      graph.batch(() => graph.removeEdge(source, target), { label: `Remove the ${edge}` });
      return `Removed the ${edge}.`;
    }
    if (source === target && !allowsSelfLoops) return 'This graph allows no self-loops.';
    if (graph.containsEdge(source, target)) return `The ${edge} is already there.`;
    graph.batch(() => graph.addEdge(source, target), { label: `Add the ${edge}` });
    return `Added the ${edge}${view.containsEdge(source, target) ? '' : ', which the slider hides'}.`;
  };
  const submit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const texts = ['from', 'to'].map((field) => String(new FormData(event.currentTarget).get(field)));
    const ends = texts.map((text) => findVertex(view, text));
    const isRemoval = (event.nativeEvent as SubmitEvent).submitter?.getAttribute('value') === 'remove';
    setMessage(
      ends.includes(undefined)
        ? `There is no open ${words.vertex} “${texts[ends.indexOf(undefined)]}”.`
        : edit(ends[0], ends[1], isRemoval),
    );
  };

  return (
    <details>
      <summary>Add or remove {words.edges}</summary>
      <form className="fields" onSubmit={submit}>
        <label>
          From <input name="from" type="text" list="vertices" autoComplete="off" required />
        </label>
        <label>
          To <input name="to" type="text" list="vertices" autoComplete="off" required />
        </label>
        <button type="submit" value="add">
          Add {words.edge}
        </button>
        <button type="submit" value="remove">
          Remove
        </button>
      </form>
      <datalist id="vertices">
        {suggestions.map((text) => (
          <option key={text} value={text} />
        ))}
      </datalist>
      <output className="hint">{message}</output>
    </details>
  );
}
