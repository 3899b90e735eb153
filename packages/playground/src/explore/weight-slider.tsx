import { useGraph } from 'livegraph/react';
import { type ReactElement, useState } from 'react';
import { filterFor, type LiveGraph, type Network } from './network';

/** The slider stops at each weight that occurs. On an even scale, a few heavy edges would use up most of it. */
function weightsIn(graph: LiveGraph): number[] {
  if (!graph.getType().weighted) return [];
  const weights = new Set<number>();
  for (const edge of graph.edgeSet()) weights.add(graph.getEdgeWeight(edge));
  return [...weights].sort((a, b) => a - b);
}

/** Hides the edges below a weight, by setting the view's filter. A graph with only one weight gets no slider. */
export function WeightSlider({ network: { graph, view, words } }: { network: Network }): ReactElement | null {
  const stops = useGraph(graph, weightsIn);
  const [least, setLeast] = useState(-Infinity);
  if (stops.length < 2 && least === -Infinity) return null;

  const stop = stops.filter((weight) => weight < least).length;
  const text = Math.max(least, stops[0] ?? least).toLocaleString('en', { maximumSignificantDigits: 6 });
  return (
    <label className="slider">
      {words.weight}, at least
      <input
        type="range"
        max={Math.max(1, stops.length - 1)}
        value={stop}
        aria-valuetext={text}
        onChange={({ target: { valueAsNumber } }) => {
          const weight = valueAsNumber === 0 ? -Infinity : (stops[valueAsNumber] ?? least);
          setLeast(weight);
          view.setFilter(filterFor(weight));
        }}
      />
      <b>{text}</b>
    </label>
  );
}
