import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Reading } from '../../wasm/types.js';
import { ScopeContext, useScope, useSession } from '../views/common/context.js';
import { InputField } from '../views/grammar/InputField.js';
import { GrammarNotes } from '../views/grammar/Notes.js';
import { applyFix } from '../views/grammar/positions.js';
import { RuleList } from '../views/grammar/RuleList.js';
import { LexerPane } from '../views/scanner/LexerPane.js';
import { GrammarEditor } from './editor/grammar-editor.js';

const SIGNS = [
  ['→', ' → ', 'an arrow'],
  ['|', ' | ', 'a bar'],
  ['ε', 'ε', 'epsilon'],
] as const;

function wordsFor({ notation, symbols, ebnf }: Reading): string {
  if (notation === 'yacc') return 'a Yacc file';
  if (notation === 'jflap') return 'a JFLAP file';
  return `${symbols === 'letters' ? 'single letters' : 'whole words'}${ebnf ? ', in EBNF' : ''}`;
}

function AsRead() {
  const session = useSession();
  const { source, analysis } = useScope().model;
  const { otherReading } = analysis;
  return (
    <section class="as-read" aria-label="Rules as read">
      <div class="pane-head">
        <h2>Read as</h2>
        <span class="faint">{wordsFor(analysis.reading)}</span>
        {otherReading && source.grammar === session.grammar.value && (
          <button
            type="button"
            class="quiet"
            onClick={() => session.editGrammar(applyFix(source.grammar, otherReading))}
          >
            {otherReading.title}
          </button>
        )}
      </div>
      <RuleList />
    </section>
  );
}

/** All that the user writes: the grammar, with its notes and its rules as they were read, and the input. */
export function SourcePane({ onHelp }: { onHelp: () => void }) {
  const session = useSession();
  const editor = useMemo(() => new GrammarEditor(session), [session]);
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => editor.mount(holder.current as HTMLElement), [editor]);
  const scope = session.scope.value;
  // The pane stays while its text is being replaced.
  const hasHadLexer = useMemo(() => ({ current: false }), [session.openings.value]);
  hasHadLexer.current ||= session.option('lexer') !== '';
  return (
    <div class="source">
      <div class="pane-head editor-head">
        <h2>Grammar</h2>
        {SIGNS.map(([sign, text, name]) => (
          <button
            type="button"
            key={sign}
            class="insert"
            aria-label={`Type ${name}`}
            title={`Type ${name}`}
            onClick={() => editor.insert(text)}
          >
            {sign}
          </button>
        ))}
        <button type="button" class="quiet" onClick={onHelp}>
          Notation help
        </button>
      </div>
      <div class="editor" ref={holder} />
      <GrammarNotes canEdit onShow={(range) => editor.show(range)} />
      {scope && (
        <ScopeContext.Provider value={scope}>
          <AsRead />
        </ScopeContext.Provider>
      )}
      {(session.option('lexer') !== '' ||
        ['tokens', 'scanner'].includes(session.view.value) ||
        hasHadLexer.current) && <LexerPane />}
      <InputField />
    </div>
  );
}
