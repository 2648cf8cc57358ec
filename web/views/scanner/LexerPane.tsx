import { useRef } from 'preact/hooks';
import type { Range } from '../../../wasm/types.js';
import { NO_GRAMMAR } from '../../state/model.js';
import { ScopeContext, useSession } from '../common/context.js';
import { OptionText } from '../common/OptionText.js';
import { NoteList } from '../grammar/Notes.js';
import { Positions } from '../grammar/positions.js';
import { useTokens } from './useTokens.js';

const SAMPLE = '%%\n[0-9]+   return NUM;\n[ \\t\\n]  ;\n.        return yytext[0];';

function LexerNotes({ onShow }: { onShow: (range: Range) => void }) {
  const session = useSession();
  const { answer, query } = useTokens('', 0) ?? {};
  const text = query?.lexer ?? '';
  const notes = answer?.diagnostics ?? [];
  return (
    <div class="notes" aria-live="polite">
      <NoteList
        text={text}
        notes={notes.filter(({ source }) => source === 'lexer')}
        onShow={onShow}
        onEdit={(fixed) => text === session.option('lexer') && session.setOption('lexer', fixed)}
      />
      <NoteList text="" notes={notes.filter(({ code }) => code === 'never-returned')} isPlaceless />
    </div>
  );
}

/** The Lex file that scans the input, with what the core has to say about it. */
export function LexerPane() {
  const session = useSession();
  const pane = useRef<HTMLElement>(null);
  const show = (range: Range) => {
    const box = pane.current?.querySelector('textarea');
    const { from, to } = new Positions(session.option('lexer')).offsetsOf(range);
    box?.setSelectionRange(from, to);
    box?.focus();
  };
  return (
    <section class="lexer-pane" aria-label="Lexer pane" ref={pane}>
      <h2>
        Lexer <span class="aside">{session.lexer.value ? 'a Lex file' : 'optional: type or drop a Lex file'}</span>
      </h2>
      <OptionText name="lexer" label="Lexer" placeholder={SAMPLE} isReadOnly={!session.isEditable.value} />
      {session.lexer.value && (
        <ScopeContext.Provider value={session.scope.value ?? NO_GRAMMAR}>
          <LexerNotes onShow={show} />
        </ScopeContext.Provider>
      )}
    </section>
  );
}
