import { useEffect, useState } from 'preact/hooks';
import { layOutGraph, type PlacedGraph } from './graph-layout.js';
import { shortened, widthOf } from './measure.js';
import { PanZoom } from './PanZoom.js';

/** `isMarked` is for a fault. A final node is ringed twice, and a start has an arrow into it. */
export interface SimpleGraph {
  nodes: { label: string; isMarked?: boolean; isFinal?: boolean; isStart?: boolean }[];
  edges: { from: number; to: number; label?: string; isMarked?: boolean }[];
  isTree?: boolean;
}

const MOST_EDGES = 400;
const NODE_HEIGHT = 28;

/** A graph whose nodes are single lines of text. Changing which are `current` does not lay it out again. */
export function GraphDrawing({
  graph,
  label,
  current = [],
}: {
  graph: SimpleGraph;
  label: string;
  current?: number[];
}) {
  const [result, setResult] = useState<{ graph: SimpleGraph; placed: PlacedGraph } | Error>();
  useEffect(() => {
    if (graph.edges.length > MOST_EDGES || graph.nodes.length > MOST_EDGES)
      return setResult(new Error('This graph is too large to draw.'));
    const controller = new AbortController();
    const sizes = graph.nodes.map((node) => ({
      width: Math.max(NODE_HEIGHT, widthOf(shortened(node.label, 40), 'sign') + 18),
      height: NODE_HEIGHT,
    }));
    const links = graph.edges.map((edge) => ({
      ...edge,
      labelWidth: widthOf(shortened(edge.label ?? '', 20), 'terminal'),
    }));
    const show = (outcome: typeof result) => controller.signal.aborted || setResult(outcome);
    layOutGraph(sizes, links, controller.signal, graph.isTree).then((placed) => show({ graph, placed }), show);
    return () => controller.abort();
  }, [JSON.stringify(graph)]);

  if (!result || result instanceof Error)
    return (
      <p class="empty" role="status">
        {result?.message ?? 'Drawing…'}
      </p>
    );
  const { nodes, edges } = result.graph;
  const { width, height, boxes, arrows } = result.placed;
  return (
    <PanZoom width={width} height={height} label={label} pansByKeys>
      {arrows.map(
        (arrow, at) =>
          arrow && (
            <g key={at} class={edges[at]?.isMarked ? 'edge faulty' : 'edge'}>
              <path class="shaft" d={arrow.path} />
              <path class="head" d={arrow.head} />
              <text class="terminal" x={arrow.x} y={arrow.y + 4} text-anchor="middle">
                {shortened(edges[at]?.label ?? '', 20)}
              </text>
            </g>
          ),
      )}
      {boxes.map((box, at) => (
        <g
          key={`node-${at}`}
          class={`node${nodes[at]?.isMarked ? ' conflicted' : ''}${current.includes(at) ? ' current' : ''}`}
          transform={`translate(${box.x} ${box.y})`}
        >
          <rect class="paper" width={box.width} height={box.height} rx="14" />
          <rect class="outline" width={box.width} height={box.height} rx="14" />
          {nodes[at]?.isFinal && (
            <rect class="outline" x="-3" y="-3" width={box.width + 6} height={box.height + 6} rx="17" />
          )}
          {nodes[at]?.isStart && <path class="start" d="M-4 14l-9 -6v12z" />}
          <text x={box.width / 2} y="19">
            {shortened(nodes[at]?.label ?? '', 40)}
          </text>
        </g>
      ))}
    </PanZoom>
  );
}
