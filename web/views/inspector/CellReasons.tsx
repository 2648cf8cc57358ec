// The wording of what stands in a cell, for the inspector and the list of conflicts.
import type { Cell, Item, PrecedenceCheck } from '../../../wasm/types.js';
import { useScope } from '../common/context.js';
import { EntryText, ItemText, joined, partsOf, RuleNumber, RuleText, StateRef, Sym } from '../common/refs.js';

const MOST_ITEMS = 4;
const MOST_REASONS = 12;

function Items({ items }: { items: Item[] }) {
  return (
    <>
      {joined(items.slice(0, MOST_ITEMS), ' and ', (item) => (
        <ItemText item={item} />
      ))}
      {items.length > MOST_ITEMS && ` and ${items.length - MOST_ITEMS} more items`}
    </>
  );
}

function WhyReduce({ symbol, rule }: { symbol: string; rule: number }) {
  const { model, method } = useScope();
  if (method === 'lr0') return <>LR(0) reduces whatever comes next</>;
  if (method !== 'slr1')
    return (
      <>
        <Sym name={symbol} /> is among its look-aheads
      </>
    );
  return (
    <>
      <Sym name={symbol} /> is in FOLLOW(
      <Sym name={model.rules[rule]?.lhs ?? ''} />)
    </>
  );
}

function Reason({ cell, reason: { entry, items, by } }: { cell: Cell; reason: Cell['reasons'][number] }) {
  const { kind, number } = partsOf(entry);
  const symbol = <Sym name={cell.symbol} />;
  switch (kind) {
    case 's':
      if (entry === 's')
        return (
          <>
            The state holds <Items items={items} />, but the state after {symbol} can never be reached.
          </>
        );
      return (
        <>
          The state holds <Items items={items} />, so reading {symbol} leads to <StateRef state={number} />.
        </>
      );
    case 'g':
      return (
        <>
          The state holds <Items items={items} />, so a reduction to {symbol} leads on to <StateRef state={number} />.
        </>
      );
    case 'r':
      return (
        <>
          Rule <RuleNumber rule={number} /> is complete in <Items items={items} />, and{' '}
          <WhyReduce symbol={cell.symbol} rule={number} />.
        </>
      );
    case 'p':
      if (by === 'first')
        return (
          <>
            The body of rule <RuleNumber rule={number} />, <RuleText rule={number} />, can begin with {symbol}.
          </>
        );
      return (
        <>
          The body of rule <RuleNumber rule={number} />, <RuleText rule={number} />, can vanish, and {symbol} is in
          FOLLOW(
          <Sym name={cell.row} />
          ).
        </>
      );
    case 'acc':
      return (
        <>
          The state holds <Items items={items} />, and the input is over.
        </>
      );
    default:
      return <>A %nonassoc declaration makes {symbol} an error here.</>;
  }
}

function Precedence({ symbol, check }: { symbol: string; check: PrecedenceCheck }) {
  const { levels } = useScope().model.analysis;
  const { rule, ruleSymbol, ruleLevel, tokenLevel, choice } = check;
  const token = <Sym name={symbol} />;
  const ruleRef = (
    <>
      rule <RuleNumber rule={rule} />
    </>
  );
  if (tokenLevel === null) return <>Precedence does not settle this: the look-ahead {token} has no precedence.</>;
  if (ruleLevel === null) return <>Precedence does not settle this: {ruleRef} has no precedence.</>;

  const declared = (level: number) => `${levels[level]?.directive} on line ${levels[level]?.at.line}`;
  const source = <Sym name={ruleSymbol ?? ''} />;
  const outcome = {
    shift: 'so the shift wins',
    reduce: 'so the reduction wins',
    error: 'so neither wins',
    none: 'which gives no associativity',
  }[choice ?? 'none'];
  if (ruleLevel === tokenLevel)
    return (
      <>
        The look-ahead {token} and {ruleRef} (by its {source}) share the level {declared(ruleLevel)}, {outcome}.
      </>
    );
  return (
    <>
      The look-ahead {token} ({declared(tokenLevel)}) binds {tokenLevel > ruleLevel ? 'tighter' : 'looser'} than{' '}
      {ruleRef} (by its {source}, {declared(ruleLevel)}), {outcome}.
    </>
  );
}

export function CellReasons({ cell }: { cell: Cell }) {
  const isLl = useScope().method === 'll1';
  const { reasons, setAside, symbol, row } = cell;
  if (reasons.length === 0) {
    if (isLl)
      return (
        <p>
          No rule of <Sym name={row} /> can begin with <Sym name={symbol} /> or vanish before it, so this is an error.
        </p>
      );
    return (
      <p>
        No item of this state calls for an action on <Sym name={symbol} />.
      </p>
    );
  }
  // A look-ahead without precedence says the same for every rule.
  const checks = cell.precedence.slice(0, cell.precedence[0]?.tokenLevel === null ? 1 : MOST_REASONS);
  return (
    <>
      <dl class="reasons">
        {reasons.slice(0, MOST_REASONS).map((reason) => (
          <div key={reason.entry}>
            <dt>{setAside.includes(reason.entry) ? <s>{reason.entry}</s> : <EntryText entry={reason.entry} />}</dt>
            <dd>
              <Reason cell={cell} reason={reason} />
            </dd>
          </div>
        ))}
      </dl>
      {reasons.length > MOST_REASONS && <p class="faint">And {reasons.length - MOST_REASONS} more entries.</p>}
      {checks.map((check) => (
        <p key={check.rule} class="precedence">
          <Precedence symbol={symbol} check={check} />
        </p>
      ))}
    </>
  );
}

/** "State 4 on +" or "E on id". */
export function CellName({ cell }: { cell: Cell }) {
  const isLl = useScope().method === 'll1';
  return (
    <>
      {isLl ? (
        <Sym name={cell.row} />
      ) : (
        <>
          State <StateRef state={cell.row} />
        </>
      )}{' '}
      on <Sym name={cell.symbol} />
    </>
  );
}

export function ConflictKind({ kind }: { kind: Cell['kind'] }) {
  return kind && <span class="kind">✗ {kind.startsWith('first') ? kind.toUpperCase() : kind}</span>;
}
