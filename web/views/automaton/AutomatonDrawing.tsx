import { type Box, type Diagram, LINE_HEIGHT, type Line, PADDING, TITLE_HEIGHT } from './diagram.js';

function Words({ line, x, y }: { line: Line; x: number; y: number }) {
  return (
    <text y={y} data-ref={line.rule === undefined ? undefined : `r${line.rule}`}>
      {line.words.map((word) => (
        <tspan
          key={word.x}
          x={x + word.x}
          class={word.text === '•' && word.face === 'sign' ? 'dot' : word.face}
          data-ref={word.key}
        >
          {word.text}
        </tspan>
      ))}
    </text>
  );
}

function StateBox({ box, isChosen }: { box: Box; isChosen: boolean }) {
  const { state, lines, width, height } = box;
  const closureTop = TITLE_HEIGHT + state.kernel.length * LINE_HEIGHT;
  const hasConflict = state.conflicts.length > 0;
  return (
    <g
      class={`box${isChosen ? ' current' : ''}${hasConflict ? ' conflicted' : ''}`}
      transform={`translate(${box.x} ${box.y})`}
      data-state={state.number}
    >
      <rect class="paper" width={width} height={height} rx="7" />
      {state.closure.length > 0 && (
        <path class="tint" d={`M0,${closureTop}H${width}V${height - 7}q0,7 -7,7H7q-7,0 -7,-7Z`} />
      )}
      <rect class="outline" width={width} height={height} rx="7" data-ref={`s${state.number}`} />
      <text class="title" x={PADDING} y="18" data-ref={`s${state.number}`}>
        I
        <tspan dy="3" class="subscript">
          {state.number}
        </tspan>
      </text>
      {hasConflict && (
        <text class="clash" x={width - PADDING} y="17">
          ✗ conflict
        </text>
      )}
      {lines.map((line, index) => (
        <Words key={index} line={line} x={PADDING} y={TITLE_HEIGHT + index * LINE_HEIGHT + 15} />
      ))}
    </g>
  );
}

/** The contents of an SVG element. */
export function AutomatonDrawing({ diagram, chosen }: { diagram: Diagram; chosen?: number }) {
  return (
    <>
      {diagram.edges.map(({ from, to, path, head }) => (
        <g key={`${from}-${to}`} class={from === chosen || to === chosen ? 'edge current' : 'edge'}>
          <path class="shaft" d={path} />
          <path class="head" d={head} />
        </g>
      ))}
      {diagram.edges.map(({ from, to, label, x, y }) => (
        <g key={`${from}-${to}-label`} class="edge-label">
          <Words line={label} x={x - label.width / 2} y={y + 4} />
        </g>
      ))}
      {diagram.boxes.map((box) => (
        <StateBox key={box.state.number} box={box} isChosen={box.state.number === chosen} />
      ))}
    </>
  );
}
