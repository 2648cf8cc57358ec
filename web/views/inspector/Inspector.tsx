import { hasStates, lookaheadOf } from '../../../wasm/names.js';
import type { Query } from '../../state/session.js';
import { Answered } from '../common/Answered.js';
import { useScope, useSession } from '../common/context.js';
import { useChosenState } from '../common/NeedsStates.js';
import { ExplanationBody, Prose } from '../common/Prose.js';
import { RuleDetails, StateDetails, SymbolDetails } from './details.js';
import { Panel } from './Panel.js';

const HINTS: Record<string, string> = {
  table: 'Choose a cell to see why it holds what it does.',
  sets: 'Choose a member to see why it is there.',
  items: 'Choose an item or a look-ahead to see why it is there.',
};

function Explained({ query }: { query: Query<'explain'> }) {
  const session = useSession();
  return (
    <Answered query={query} isOptional>
      {(explanation) => (
        <Panel title={<Prose phrase={explanation.title} />}>
          <ExplanationBody explanation={explanation} />
          {explanation.isConflict && (
            <button type="button" class="quiet clash" onClick={() => session.showView('conflicts')}>
              ✗ This is a conflict. See what causes it
            </button>
          )}
        </Panel>
      )}
    </Answered>
  );
}

function ExplainedRelation({ query }: { query: Query<'precedence'> }) {
  return (
    <Answered query={query} isOptional>
      {({ explanation }) =>
        explanation && (
          <Panel title={<Prose phrase={explanation.title} />}>
            <ExplanationBody explanation={explanation} />
          </Panel>
        )
      }
    </Answered>
  );
}

/** The details of whatever is chosen. */
export function Inspector() {
  const session = useSession();
  const { method } = useScope();
  const { row, symbol, rule, dot, set, member } = session.selection.value;
  const state = useChosenState();
  const view = session.view.value;

  if (set === 'leading' || set === 'trailing')
    return <ExplainedRelation query={{ op: 'precedence', set, symbol, member }} />;
  if (method === 'precedence' && row !== undefined && symbol !== undefined)
    return view === 'table' ? <ExplainedRelation query={{ op: 'precedence', row, symbol }} /> : null;
  if (set) return <Explained query={{ op: 'explain', about: set, symbol, member, k: lookaheadOf(method) }} />;
  if (dot !== undefined)
    return (
      <Explained
        query={{ op: 'explain', about: member === undefined ? 'item' : 'lookahead', row, rule, dot, member }}
      />
    );
  if (rule !== undefined) return <RuleDetails number={rule} />;
  if (row !== undefined && symbol !== undefined)
    return view === 'table' ? <Explained query={{ op: 'explain', about: 'cell', row, symbol }} /> : null;
  if (symbol !== undefined) return <SymbolDetails name={symbol} />;
  if (state !== undefined && hasStates(method)) return <StateDetails number={state} hasItems={view !== 'items'} />;
  return HINTS[view] && (hasStates(method) || (view !== 'items' && method !== 'general' && method !== 'backtrack')) ? (
    <p class="inspector hint">{HINTS[view]}</p>
  ) : null;
}
