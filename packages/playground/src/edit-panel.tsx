import { useGraph } from 'livegraph/react';
import { type FormEvent, type ReactElement, useState } from 'react';
import { type Facing, findVertex, labelOf, type Network, type Vertex } from './network';

const MAX_SUGGESTIONS = 1000;

function firstVertices(view: Facing['view']): Vertex[] {
  const first: Vertex[] = [];
  for (const vertex of view.vertexSet()) if (first.push(vertex) === MAX_SUGGESTIONS) break;
  return first;
}

/** The controls that change the graph. */
export function EditPanel({ network, facing }: { network: Network; facing: Facing }): ReactElement {
  const { words, descriptions } = network;
  const { graph } = facing;
  const [message, setMessage] = useState('');
  const suggestions = useGraph(facing.view, firstVertices);

  const vertexIn = (form: HTMLFormElement, field: string): Vertex | undefined => {
    const text = String(new FormData(form).get(field));
    const vertex = findVertex(facing, text);
    if (vertex === undefined) setMessage(`There is no open ${words.vertex} “${text}”.`);
    return vertex;
  };
  const close = (vertex: Vertex): void => {
    graph.removeVertex(vertex);
    setMessage(`Closed ${labelOf(vertex)}.`);
  };
  const closeNamed = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const vertex = vertexIn(event.currentTarget, 'vertex');
    if (vertex === undefined) return;
    close(vertex);
    event.currentTarget.reset();
  };
  const closeBusiest = (): void =>
    close(
      [...graph.vertexSet()].reduce((best, vertex) =>
        graph.degreeOf(vertex) > graph.degreeOf(best) ? vertex : best,
      ),
    );
  const editEdge = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const [source, target] = ['from', 'to'].map((field) => vertexIn(event.currentTarget, field));
    if (source === undefined || target === undefined) return;
    const edge = `${words.edge} ${labelOf(source)} → ${labelOf(target)}`;
    if ((event.nativeEvent as SubmitEvent).submitter?.getAttribute('value') === 'remove') {
      setMessage(
        graph.removeEdge(source, target) === undefined ? `There is no ${edge}.` : `Removed the ${edge}.`,
      );
    } else if (source === target && !graph.getType().allowsSelfLoops) {
      setMessage('This graph allows no self-loops.');
    } else if (graph.containsEdge(source, target)) {
      setMessage(`The ${edge} is already there.`);
    } else {
      graph.addEdge(source, target);
      setMessage(`Added the ${edge}.`);
    }
  };

  return (
    <section className="card" aria-label="Edit">
      <form onSubmit={closeNamed}>
        <label>
          Search for {words.vertices}{' '}
          <input name="vertex" type="text" list="vertices" autoComplete="off" required />
        </label>
        <button type="submit">Close</button>
        <button type="button" className="primary" disabled={suggestions.length === 0} onClick={closeBusiest}>
          Close busiest
        </button>
      </form>
      <form onSubmit={editEdge}>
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
        {suggestions.map((vertex) => (
          <option key={JSON.stringify(vertex)} value={labelOf(vertex)} label={descriptions.get(vertex)} />
        ))}
      </datalist>
      <output>{message}</output>
    </section>
  );
}
