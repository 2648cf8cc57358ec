// Turns states into boxes and arrows.
import type { Item, State } from '../../../wasm/types.js';
import type { Model } from '../../state/model.js';
import { type Arrow, layOutGraph } from '../common/graph-layout.js';
import { type Face, shortened, widthOf } from '../common/measure.js';
import { shownName, symbolClass, symbolKey } from '../common/refs.js';

export const LINE_HEIGHT = 21;
export const TITLE_HEIGHT = 25;
export const PADDING = 10;
export const MOST_DRAWN_ITEMS = 12;
const MOST_SYMBOLS_BY_DOT = 7;
const MOST_LOOKAHEAD_CHARACTERS = 18;
const GAP = 5;

export interface Word {
  text: string;
  face: Face;
  x: number;
  key?: string;
}

export interface Line {
  words: Word[];
  width: number;
  rule?: number;
}

export interface Box {
  state: State;
  lines: Line[];
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Edge extends Arrow {
  from: number;
  to: number;
  label: Line;
}

export interface Diagram {
  width: number;
  height: number;
  boxes: Box[];
  edges: Edge[];
}

type Unplaced = Omit<Word, 'x'>;
const sign = (text: string): Unplaced => ({ text, face: 'sign' });

function symbolWord(model: Model, name: string): Unplaced {
  return { text: shortened(shownName(model, name), 28), face: symbolClass(model, name), key: symbolKey(model, name) };
}

function lineOf(unplaced: Unplaced[], rule?: number): Line {
  let width = -GAP;
  const words = unplaced.map((word) => {
    const x = width + GAP;
    width = x + widthOf(word.text, word.face);
    return { ...word, x };
  });
  return { words, width, rule };
}

function itemLine(model: Model, { rule, dot, lookaheads = [] }: Item): Line {
  const { lhs = '', rhs = [] } = model.rules[rule] ?? {};
  const wordsOf = (names: string[]) => names.map((name) => symbolWord(model, name));
  const cut = (names: string[], most: number) => [
    ...wordsOf(names.slice(0, most)),
    ...(names.length > most ? [sign('…')] : []),
  ];
  const before = cut(rhs.slice(0, dot).reverse(), MOST_SYMBOLS_BY_DOT).reverse();
  const after = cut(rhs.slice(dot), MOST_SYMBOLS_BY_DOT);
  let used = 0;
  const fitting = lookaheads.filter((name) => {
    used += name.length + 1;
    return used <= MOST_LOOKAHEAD_CHARACTERS;
  });
  const following =
    lookaheads.length > 0
      ? [
          sign(' ['),
          ...cut(
            lookaheads.map((name, at) => (name.includes(' ') && at + 1 < lookaheads.length ? `${name} /` : name)),
            Math.max(1, fitting.length),
          ),
          sign(']'),
        ]
      : [];
  return lineOf([symbolWord(model, lhs), sign('→'), ...before, sign('•'), ...after, ...following], rule);
}

function boxOf(model: Model, state: State): Box {
  const lines = [...state.kernel, ...state.closure].map((item) => itemLine(model, item));
  if (lines.length < state.itemCount) lines.push(lineOf([sign(`… ${state.itemCount - lines.length} more`)]));
  const width = Math.max(state.conflicts.length > 0 ? 110 : 50, ...lines.map((line) => line.width)) + 2 * PADDING;
  return { state, lines, x: 0, y: 0, width, height: TITLE_HEIGHT + lines.length * LINE_HEIGHT + 4 };
}

/** With `centre`, only the arrows into and out of that state are drawn. */
export async function diagramOf(
  model: Model,
  states: State[],
  centre: number | undefined,
  signal: AbortSignal,
): Promise<Diagram> {
  const boxes = states.map((state) => boxOf(model, state));
  const shown = new Set(states.map(({ number }) => number));
  const links = states.flatMap(({ number: from, transitions }) =>
    transitions
      .filter(({ to }) => shown.has(to) && (centre === undefined || from === centre || to === centre))
      .map(({ symbol, to }) => ({ from, to, label: lineOf([symbolWord(model, symbol)]) })),
  );

  const indexes = new Map(states.map(({ number }, index) => [number, index]));
  const indexed = links.map(({ from, to, label }) => ({
    from: indexes.get(from) ?? 0,
    to: indexes.get(to) ?? 0,
    labelWidth: label.width,
  }));
  const { width, height, boxes: placed, arrows } = await layOutGraph(boxes, indexed, signal);
  return {
    width,
    height,
    boxes: boxes.map((box, index) => ({ ...box, ...placed[index] })),
    edges: links.flatMap((link, index) => (arrows[index] ? { ...link, ...arrows[index] } : [])),
  };
}
