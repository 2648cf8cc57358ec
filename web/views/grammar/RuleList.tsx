import { useState } from 'preact/hooks';
import { hasStates } from '../../../wasm/names.js';
import { useScope, useSession } from '../common/context.js';
import { Pager, usePage } from '../common/Pager.js';
import { RuleNumber, RuleText } from '../common/refs.js';
import { useRevealing } from '../common/scroll.js';

const PAGE = 100;
const MOVES: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, Home: -PAGE, End: PAGE };

/** The numbered rules, as they were read. They are one stop for Tab, since they lie between the editor and the results. */
export function RuleList() {
  const { model, method } = useScope();
  const chosen = useSession().selection.value.rule;
  const rules = hasStates(method) ? model.rules : model.analysis.rules;
  const [from, setFrom] = usePage(
    PAGE,
    chosen === undefined ? undefined : Math.max(0, chosen - (rules[0]?.number ?? 0)),
  );
  const box = useRevealing<HTMLDivElement>([chosen, from]);
  const shown = rules.slice(from, from + PAGE);
  const longest = Math.max(...shown.map(({ lhs, rhs }) => [lhs, ...rhs].join(' ').length));
  const [focused, setFocused] = useState(0);
  const within = (at: number) => Math.max(0, Math.min(at, shown.length - 1));
  const move = (event: KeyboardEvent) => {
    const by = MOVES[event.key];
    if (!by) return;
    event.preventDefault();
    (event.currentTarget as HTMLElement).querySelectorAll('button')[within(within(focused) + by)]?.focus();
  };
  return (
    <div class="rule-list" ref={box}>
      <Pager noun="rules" from={from} size={PAGE} total={rules.length} onMove={setFrom} />
      <ol aria-label="Numbered rules" onKeyDown={move} style={{ columnWidth: `${Math.min(longest, 60) * 8.5 + 70}px` }}>
        {shown.map((rule, at) => (
          <li
            key={rule.number}
            onFocusIn={() => setFocused(at)}
            class={(rule.number === chosen ? 'current' : '') + (rule.useless ? ' useless' : '')}
          >
            <RuleNumber rule={rule.number} tabindex={at === within(focused) ? 0 : -1} />
            <RuleText rule={rule.number} />
          </li>
        ))}
      </ol>
    </div>
  );
}
