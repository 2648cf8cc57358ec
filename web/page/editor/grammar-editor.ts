import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { setDiagnostics } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { EditorState } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { effect } from '@preact/signals';
import type { Range } from '../../../wasm/types.js';
import { abortable } from '../../state/abortable.js';
import type { Session } from '../../state/session.js';
import { Positions } from '../../views/grammar/positions.js';
import { markField, marksFor } from './marks.js';

// The Content-Security-Policy lets through the one style element that has this nonce.
const STYLE_NONCE = EditorView.cspNonce.of('editor');

/** The smallest single change from one text to another, so that the cursor and the scrolling stay. */
function changeBetween(old: string, text: string): { from: number; to: number; insert: string } {
  const shorter = Math.min(old.length, text.length);
  let from = 0;
  while (from < shorter && old[from] === text[from]) from++;
  let same = 0;
  while (same < shorter - from && old[old.length - 1 - same] === text[text.length - 1 - same]) same++;
  return { from, to: old.length - same, insert: text.slice(from, text.length - same) };
}

/** CodeMirror, kept in step with a session's grammar. */
export class GrammarEditor {
  private readonly view = new EditorView({ extensions: STYLE_NONCE });
  private text = '';

  constructor(private readonly session: Session) {}

  /** Returns the function that takes it off the page again. */
  mount(parent: HTMLElement): () => void {
    const { session } = this;
    parent.append(this.view.dom);
    const stops = [
      // Undo must not reach back into another grammar.
      session.openings.subscribe(() => this.reset()),
      session.grammar.subscribe((text) => this.follow(text)),
      effect(() => this.underline()),
      abortable((aborted) => this.colour(aborted)),
      session.selection.subscribe(({ rule }) => this.scrollToRule(rule)),
    ];
    return () => {
      for (const stop of stops) stop();
      this.view.destroy();
    };
  }

  insert(text: string): void {
    this.view.dispatch(this.view.state.replaceSelection(text), { scrollIntoView: true });
    this.view.focus();
  }

  show(range: Range): void {
    const { from, to } = new Positions(this.text).offsetsOf(range);
    this.view.dispatch({
      selection: { anchor: from, head: to },
      effects: EditorView.scrollIntoView(from, { y: 'center' }),
    });
    this.view.focus();
  }

  private reset(): void {
    this.text = this.session.grammar.peek();
    const extensions = [
      lineNumbers(),
      history(),
      highlightSpecialChars(),
      placeholder('S → a S b | ε'),
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
      markField,
      EditorView.lineWrapping,
      STYLE_NONCE,
      EditorView.contentAttributes.of({ 'aria-label': 'Grammar', tabindex: '0' }),
      // The page opens a dropped file, in whatever encoding it has.
      EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (!docChanged) return;
        this.text = state.doc.toString();
        if (this.text !== this.session.grammar.peek()) this.session.editGrammar(this.text);
      }),
    ];
    this.view.setState(EditorState.create({ doc: this.text, extensions }));
    this.scrollTo(0);
  }

  private follow(text: string): void {
    if (text === this.text) return;
    const changes = changeBetween(this.text, text);
    this.view.dispatch({ changes, annotations: isolateHistory.of('full') });
    this.scrollTo(changes.from);
  }

  private underline(): void {
    const { text, list } = this.session.diagnostics.value;
    if (text !== this.text) return;
    const positions = new Positions(text);
    const underlines = list.map(({ severity, message, ...range }) => ({
      ...positions.offsetsOf(range),
      severity,
      message,
    }));
    this.view.dispatch(setDiagnostics(this.view.state, underlines));
  }

  private async colour(aborted: AbortSignal): Promise<void> {
    const model = this.session.model.value;
    if (!model) return;
    // The table asks first.
    await new Promise((resolve) => setTimeout(resolve));
    const reply = await this.session.ask({ model, method: this.session.method.peek() }, { op: 'highlight' }, aborted);
    if (reply.ok && model.source.grammar === this.text) this.view.dispatch({ effects: marksFor(model, reply) });
  }

  private scrollToRule(number?: number): void {
    const rule = this.session.model.peek()?.rules[number ?? -1];
    if (rule) this.scrollTo(new Positions(this.text).offsetsOf(rule.at).from);
  }

  /** Moves only the editor. Its own scrollIntoView would also move the page on a phone. */
  private scrollTo(offset: number): void {
    const { scrollDOM } = this.view;
    if (scrollDOM.scrollHeight <= scrollDOM.clientHeight) return;
    scrollDOM.scrollTop = this.view.lineBlockAt(offset).top - scrollDOM.clientHeight / 3;
  }
}
