import { NOTE_HEIGHT, type TreeLayout } from './tree-layout.js';

/** The contents of an SVG element. At a step, what is still to come is faint and what is on the stack is boxed. */
export function TreeDrawing({
  layout,
  step = Number.POSITIVE_INFINITY,
  marked,
}: {
  layout: TreeLayout;
  step?: number;
  marked?: Set<number>;
}) {
  const markedNodes = new Set([...(marked ?? [])].map((index) => layout.nodes[index]));
  return (
    <>
      {layout.nodes.map(({ x, y, parent, joined }, index) =>
        parent ? (
          <line
            key={index}
            class={`branch${joined <= step ? '' : ' later'}${markedNodes.has(parent) ? ' marked' : ''}`}
            x1={parent.x}
            y1={parent.y + 12 + NOTE_HEIGHT * parent.notes.length}
            x2={x}
            y2={y - 12}
          />
        ) : null,
      )}
      {layout.nodes.map(({ text, face, key, notes, width, x, y, pushed, popped }, index) => (
        <g key={`node-${index}`} class={pushed <= step ? 'node' : 'node later'}>
          {((pushed <= step && step < popped) || marked?.has(index)) && (
            <rect class="stacked" x={x - width / 2} y={y - 11} width={width} height="22" rx="5" />
          )}
          <text x={x} y={y + 5} class={`ref ${face}`} data-ref={key}>
            {text}
          </text>
          {notes.map((note, line) => (
            <text key={note} x={x} y={y + 6 + NOTE_HEIGHT * (line + 1)} class="annotation">
              {note}
            </text>
          ))}
        </g>
      ))}
    </>
  );
}
