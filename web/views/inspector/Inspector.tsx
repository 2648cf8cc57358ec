import type { ComponentChildren } from 'preact';
import { counted } from '../../../wasm/names.js';
import { Answered } from '../common/Answered.js';
import { useScope, useSession } from '../common/context.js';
import { useChosenState } from '../common/NeedsStates.js';
import { joined, RuleNumber, RuleText, StateRef, Sym } from '../common/refs.js';
import { GrowingItemSet, MOST_ITEMS } from '../items/ItemsView.js';
import { SetText } from '../sets/SetsView.js';
import { CellName, CellReasons, ConflictKind } from './CellReasons.js';

const MOST_LISTED = 12;

function Panel({ title, children }: { title: ComponentChildren; children: ComponentChildren }) {
  const session = useSession();
  return (
    <section class="inspector" aria-label="Details" aria-live="polite">
      <h3>{title}</h3>
      <button type="button" class="close" aria-label="Close details" onClick={() => session.select({})}>
        ×
      </button>
      {children}
    </section>
  );
}

function StateDetails({ number }: { number: number }) {
  return (
    <Answered query={{ op: 'states', states: [number], maxItems: MOST_ITEMS }} isOptional>
      {({ states }) =>
        states.map((state) => (
          <Panel
            key={state.number}
            title={
              <>
                State <StateRef state={state.number} />
                {state.symbol !== null && (
                  <span class="aside">
                    reached on <Sym name={state.symbol} /> from{' '}
                    {joined(state.predecessors.slice(0, MOST_LISTED), ' ', (from) => (
                      <StateRef state={from} />
                    ))}
                    {state.predecessors.length > MOST_LISTED && ` and ${state.predecessors.length - MOST_LISTED} more`}
                  </span>
                )}
              </>
            }
          >
            <GrowingItemSet state={state} />
          </Panel>
        ))
      }
    </Answered>
  );
}

function Rules({ numbers }: { numbers: number[] }) {
  return (
    <ul class="rule-run">
      {numbers.slice(0, MOST_LISTED).map((rule) => (
        <li key={rule}>
          <RuleNumber rule={rule} /> <RuleText rule={rule} />
        </li>
      ))}
      {numbers.length > MOST_LISTED && <li class="faint">and {counted(numbers.length - MOST_LISTED, 'more rule')}</li>}
    </ul>
  );
}

function SymbolDetails({ name }: { name: string }) {
  const { model } = useScope();
  if (model.indexOf(name) === undefined) return null;
  const isNonterminal = model.isNonterminal(name);
  const numbers = model.rules
    .filter(({ lhs, rhs }) => (isNonterminal ? lhs === name : rhs.includes(name)))
    .map(({ number }) => number);
  const row = model.nonterminals.indexOf(name);
  const kind = name === model.analysis.endMarker ? 'End marker' : isNonterminal ? 'Nonterminal' : 'Terminal';
  return (
    <Panel
      title={
        <>
          {kind} <Sym name={name} />
        </>
      }
    >
      <Rules numbers={numbers} />
      {row >= 0 && (
        <Answered query={{ op: 'sets', from: row, count: 1 }} isOptional>
          {({ rows }) =>
            rows.map(({ name, first, follow, nullable }) => (
              <p key={name} class="set-run">
                <span>
                  FIRST = <SetText members={first} hasEpsilon={nullable} />
                </span>
                <span>
                  FOLLOW = <SetText members={follow} />
                </span>
              </p>
            ))
          }
        </Answered>
      )}
    </Panel>
  );
}

function RuleDetails({ number }: { number: number }) {
  const { rules, analysis } = useScope().model;
  const rule = rules[number];
  if (!rule) return null;
  const origin =
    rule === analysis.addedRule
      ? 'added to augment the grammar'
      : `on line ${rule.at.line}${rule.useless ? ', useless and left out of the tables' : ''}`;
  return (
    <Panel
      title={
        <>
          Rule {number}
          <span class="aside">{origin}</span>
        </>
      }
    >
      <p>
        <RuleText rule={number} />
        {rule.prec !== undefined && <span class="faint"> %prec {rule.prec}</span>}
      </p>
      {rule.action && <pre>{rule.action}</pre>}
    </Panel>
  );
}

/** The details of whatever is chosen: a cell, a state, a symbol or a rule. */
export function Inspector() {
  const session = useSession();
  const { method } = useScope();
  const { row, symbol, rule } = session.selection.value;
  const state = useChosenState();
  const view = session.view.value;

  if (rule !== undefined) return <RuleDetails number={rule} />;
  if (row !== undefined && symbol !== undefined) {
    if (view !== 'table') return null;
    return (
      <Answered key="cell" query={{ op: 'cell', row, symbol }} isOptional>
        {(cell) => (
          <Panel
            title={
              <>
                <CellName cell={cell} /> <ConflictKind kind={cell.kind} />
              </>
            }
          >
            <CellReasons cell={cell} />
          </Panel>
        )}
      </Answered>
    );
  }
  if (symbol !== undefined) return <SymbolDetails name={symbol} />;
  if (state !== undefined && method !== 'll1' && view !== 'items') return <StateDetails number={state} />;
  return view === 'table' ? <p class="inspector hint">Choose a cell to see why it holds what it does.</p> : null;
}
