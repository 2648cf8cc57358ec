import { useId } from 'preact/hooks';
import { Answered } from '../common/Answered.js';
import { ScopeContext, useSession } from '../common/context.js';
import { RejectionText } from '../parse/step-text.js';
import { NoteList } from './Notes.js';

function Outcome() {
  const session = useSession();
  const input = session.input.value;
  if (input.trim() === '' && session.view.value !== 'parse') return null;
  return (
    <Answered query={{ op: 'parse', input, choices: session.choices.value, count: 0, brief: true }} isOptional>
      {(parse, query) => {
        const notes = parse.diagnostics.filter(({ source }) => source === 'input');
        if (parse.accepted) return <span class="accepted">✓ Accepted</span>;
        return (
          <div class="rejected">
            {notes.length > 0 ? (
              <NoteList
                text={query.input}
                notes={notes}
                onEdit={(text) => query.input === session.input.peek() && session.editInput(text)}
              />
            ) : (
              <p>
                <RejectionText parse={parse} />
              </p>
            )}
          </div>
        );
      }}
    </Answered>
  );
}

/** The string to parse, and whether the chosen method accepts it. Enter opens the stepper. */
export function InputField() {
  const session = useSession();
  const id = useId();
  const scope = session.scope.value;
  const openStepper = (event: KeyboardEvent) => {
    if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    session.showView('parse');
  };
  return (
    <div class="input-field">
      <label for={id}>Input</label>
      <textarea
        id={id}
        rows={1}
        value={session.input.value}
        placeholder="Tokens to parse"
        autocapitalize="off"
        autocomplete="off"
        spellcheck={false}
        onInput={(event) => session.editInput(event.currentTarget.value)}
        onKeyDown={openStepper}
      />
      {session.displacedInput.value && (
        <button
          type="button"
          class="quiet restore"
          onClick={() => session.editInput(session.displacedInput.peek() ?? '')}
        >
          This is a sample. Bring back my input
        </button>
      )}
      <div class="outcome" role="status">
        {scope && (
          <ScopeContext.Provider value={scope}>
            <Outcome />
          </ScopeContext.Provider>
        )}
      </div>
    </div>
  );
}
