import type { FunctionComponent } from 'preact';
import { counted, METHOD_NAMES, methodNamed } from '../../../wasm/names.js';
import type { Method } from '../../../wasm/types.js';
import { NO_GRAMMAR } from '../../state/model.js';
import { VIEW_NAMES, type View } from '../../state/work.js';
import { AutomatonView } from '../automaton/AutomatonView.js';
import { RefusalNote } from '../common/Answered.js';
import { ScopeContext, useSession } from '../common/context.js';
import { CompareView } from '../compare/CompareView.js';
import { ConflictsView } from '../conflicts/ConflictsView.js';
import { ChartView } from '../general/ChartView.js';
import { GeneratedView } from '../generated/GeneratedView.js';
import { InputsView } from '../inputs/InputsView.js';
import { Inspector } from '../inspector/Inspector.js';
import { ItemsView } from '../items/ItemsView.js';
import { ParseView } from '../parse/ParseView.js';
import { PracticeView } from '../practice/PracticeView.js';
import { MatrixView } from '../precedence/MatrixView.js';
import { FunctionsView, OuterSetsView, RelationsView } from '../precedence/views.js';
import { ScannerView } from '../scanner/ScannerView.js';
import { TokensView } from '../scanner/TokensView.js';
import { SetsView } from '../sets/SetsView.js';
import { SolutionView } from '../solution/SolutionView.js';
import { TableView } from '../table/TableView.js';
import { TransformView } from '../transform/TransformView.js';
import { TranslationView } from '../translation/TranslationView.js';

const COMPONENTS: Record<View, FunctionComponent> = {
  sets: SetsView,
  items: ItemsView,
  automaton: AutomatonView,
  table: TableView,
  conflicts: ConflictsView,
  parse: ParseView,
  solution: SolutionView,
  compare: CompareView,
  transform: TransformView,
  inputs: InputsView,
  practice: PracticeView,
  matrix: MatrixView,
  tokens: TokensView,
  scanner: ScannerView,
  translation: TranslationView,
  generated: GeneratedView,
};

const NEEDS_NO_GRAMMAR: View[] = ['matrix', 'scanner', 'tokens'];
const UNINSPECTED: View[] = ['practice', 'tokens', 'scanner', 'generated'];

const TABLELESS = { table: NoTable, conflicts: NoTable, solution: NoTable, generated: NoTable };

/** Where a method has something else to show. */
const STAND_INS: Partial<Record<Method, Partial<Record<View, FunctionComponent>>>> = {
  precedence: {
    ...TABLELESS,
    sets: OuterSetsView,
    automaton: FunctionsView,
    table: RelationsView,
    conflicts: RelationsView,
  },
  backtrack: TABLELESS,
  general: { ...TABLELESS, items: () => <ChartView /> },
};

function NoTable() {
  const session = useSession();
  return (
    <div class="empty">
      <p>This view is for the LL and LR methods.</p>
      <button type="button" onClick={() => session.showView('parse')}>
        Show the parse
      </button>
    </div>
  );
}

function Progress() {
  const session = useSession();
  const work = session.slowWork.value;
  if (!work) return null;
  const method = methodNamed(work.method);
  return (
    <div class="progress" role="status">
      <progress aria-label="Working" />
      <span>
        {method ? `Working on ${METHOD_NAMES[method]}` : 'Reading the grammar'}
        {work.states > 0 ? `: ${counted(work.states, 'state')} so far` : '…'}
      </span>
      <button type="button" onClick={() => session.cancel()}>
        Cancel
      </button>
    </div>
  );
}

export function Notice({ text, onClose }: { text?: string; onClose: () => void }) {
  if (!text) return null;
  return (
    <div class="notice" role="alert">
      <p>{text}</p>
      <button type="button" class="close" aria-label="Dismiss" onClick={onClose}>
        ×
      </button>
    </div>
  );
}

/** The chosen view. While the text has errors, it shows the last good grammar, dimmed. */
export function Results() {
  const session = useSession();
  const scope = session.scope.value;
  const refusal = session.refusal.value;
  const view = session.view.value;
  const Component = STAND_INS[session.method.value]?.[view] ?? COMPONENTS[view];
  const standsAlone = NEEDS_NO_GRAMMAR.includes(view);
  const isStale = (refusal !== undefined && !standsAlone) || session.slowWork.value?.method === session.method.value;
  const hasOwnNote = refusal?.error.code === 'bad-grammar' || refusal?.error.code === 'limit';
  return (
    <div class="view-frame" role="tabpanel" aria-label={VIEW_NAMES[view]}>
      <Notice text={session.incident.value} onClose={() => session.retry()} />
      <Progress />
      {refusal && !hasOwnNote && <RefusalNote refusal={refusal} />}
      {hasOwnNote && !standsAlone && (
        <p class={scope ? 'stale-note' : 'empty'}>
          {scope
            ? 'This is the last grammar that had no errors.'
            : 'The results will show here once the grammar can be read.'}
        </p>
      )}
      {standsAlone && !scope && (
        <ScopeContext.Provider value={NO_GRAMMAR}>
          <div class="view">
            <Component />
          </div>
        </ScopeContext.Provider>
      )}
      {scope && (
        <ScopeContext.Provider value={scope}>
          <div class={`view view-${view}${isStale ? ' stale' : ''}`}>
            <Component />
          </div>
          {!UNINSPECTED.includes(view) && <Inspector />}
        </ScopeContext.Provider>
      )}
    </div>
  );
}
