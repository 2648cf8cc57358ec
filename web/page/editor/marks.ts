// The editor has no grammar of its own: its colours come from the core's reader, so they show what was really read.
import { type Extension, RangeSetBuilder, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { Success } from '../../../wasm/types.js';
import type { Model } from '../../state/model.js';
import { symbolKey } from '../../views/common/refs.js';
import { Positions } from '../../views/grammar/positions.js';

interface Marks {
  words: DecorationSet;
  rules: DecorationSet;
}

const setMarks = StateEffect.define<Marks>();

/** Marks move with the text until the next ones come. */
export const markField: Extension = StateField.define<Marks>({
  create: () => ({ words: Decoration.none, rules: Decoration.none }),
  update({ words, rules }, { effects, changes }) {
    for (const effect of effects) if (effect.is(setMarks)) return effect.value;
    return { words: words.map(changes), rules: rules.map(changes) };
  },
  provide: (field) => [
    EditorView.decorations.from(field, ({ words }) => words),
    EditorView.outerDecorations.from(field, ({ rules }) => rules),
  ],
});

function wordMarks(model: Model, { styles, marks }: Success<'highlight'>): DecorationSet {
  const decorations = styles.map(({ kind, symbol }) => {
    const key = symbol === undefined ? undefined : symbolKey(model, symbol);
    return Decoration.mark({ class: kind, attributes: key ? { 'data-ref': key } : undefined });
  });
  const builder = new RangeSetBuilder<Decoration>();
  for (let at = 0; at < marks.length; at += 3) {
    builder.add(marks[at] as number, marks[at + 1] as number, decorations[marks[at + 2] as number] as Decoration);
  }
  return builder.finish();
}

function ruleMarks(model: Model): DecorationSet {
  const positions = new Positions(model.source.grammar);
  const ranges = model.analysis.rules.flatMap(({ number, at }) => {
    const { from, to } = positions.offsetsOf(at);
    return from < to ? Decoration.mark({ attributes: { 'data-ref': `r${number}` } }).range(from, to) : [];
  });
  return Decoration.set(ranges, true);
}

export const marksFor = (model: Model, reply: Success<'highlight'>): StateEffect<Marks> =>
  setMarks.of({ words: wordMarks(model, reply), rules: ruleMarks(model) });
