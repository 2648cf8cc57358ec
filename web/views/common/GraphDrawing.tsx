import { useEffect, useState } from 'preact/hooks';
import { layOutGraph, type PlacedGraph } from './graph-layout.js';
import { shortened, widthOf } from './measure.js';
import { PanZoom } from './PanZoom.js';

export interface SimpleGraph {
  nodes: { label: string; isMarked?: boolean }[];
  edges: { from: number; to: number; isMarked?: boolean }[];
}

const MOST_EDGES = 400;
const NODE_HEIGHT = 28;

/** A graph whose nodes are single lines of text. */
export function GraphDrawing({ graph, label }: { graph: SimpleGraph; label: string }) {
  const [result, setResult] = useState<{ graph: SimpleGraph; placed: PlacedGraph } | Error>();
  useEffect(() => {
    if (graph.edges.length > MOST_EDGES) return setResult(new Error('This graph is too large to draw.'));
    const controller = new AbortController();
    const sizes = graph.nodes.map((node) => ({
      width: widthOf(shortened(node.label, 40), 'sign') + 20,
      height: NODE_HEIGHT,
    }));
    const show = (outcome: typeof result) => controller.signal.aborted || setResult(outcome);
    layOutGraph(sizes, graph.edges, controller.signal).then((placed) => show({ graph, placed }), show);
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
            </g>
          ),
      )}
      {boxes.map((box, at) => (
        <g
          key={`node-${at}`}
          class={nodes[at]?.isMarked ? 'node conflicted' : 'node'}
          transform={`translate(${box.x} ${box.y})`}
        >
          <rect class="paper" width={box.width} height={box.height} rx="14" />
          <rect class="outline" width={box.width} height={box.height} rx="14" />
          <text x={box.width / 2} y="19">
            {shortened(nodes[at]?.label ?? '', 40)}
          </text>
        </g>
      ))}
    </PanZoom>
  );
}
