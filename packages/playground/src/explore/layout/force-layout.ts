// Vite's development server does not look into workers for packages, and reloads the page on meeting a new one.
// So the settings are chosen on this side.
import forceAtlas2 from 'graphology-layout-forceatlas2';
import { ConnectivityInspector } from 'livegraph';
import type { LiveGraph, Vertex } from '../network';
import type { Adjacency, Point } from './geometry';
import type { LayoutFrame, LayoutJob } from './worker';

/** Who hears of a layout. */
export interface LayoutListener {
  /** Gets better and better positions. The last come with a progress of 1. */
  onFrame(positions: Map<Vertex, Point>, progress: number): void;
  onError(): void;
}

function componentsOf(graph: LiveGraph): Vertex[][] {
  const inspector = new ConnectivityInspector(graph);
  const components = inspector.connectedSets().map((set) => [...set]);
  inspector.dispose();
  return components.sort((a, b) => b.length - a.length);
}

function adjacencyOf(graph: LiveGraph, vertices: Vertex[]): Adjacency {
  const numbers = new Map(vertices.map((vertex, number) => [vertex, number]));
  return vertices.map((vertex) => {
    const ends = new Set<number>();
    for (const edge of graph.edgesOf(vertex)) {
      const source = graph.getEdgeSource(edge);
      ends.add(numbers.get(source === vertex ? graph.getEdgeTarget(edge) : source) as number);
    }
    return [...ends];
  });
}

function jobFor(graph: LiveGraph, vertices: Vertex[]): LayoutJob {
  const settings = {
    ...forceAtlas2.inferSettings(vertices.length),
    barnesHutOptimize: vertices.length > 1000,
    barnesHutTheta: 0.9,
  };
  return { adjacency: adjacencyOf(graph, vertices), settings };
}

/** Runs ForceAtlas2 in a worker. Returns the function that stops it. */
export function startLayout(graph: LiveGraph, listener: LayoutListener): () => void {
  const components = componentsOf(graph);
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  worker.onerror = () => listener.onError();
  worker.onmessage = ({ data }: MessageEvent<LayoutFrame>): void => {
    const positions = new Map<Vertex, Point>();
    for (const [at, points] of data.components.entries())
      for (const [number, point] of points.entries()) positions.set(components[at][number], point);
    if (data.progress === 1) worker.terminate();
    listener.onFrame(positions, data.progress);
  };
  worker.postMessage(components.map((vertices) => jobFor(graph, vertices)));
  return () => worker.terminate();
}
