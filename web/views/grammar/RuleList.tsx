import { hasStates } from '../../../wasm/names.js';
import { useScope, useSession } from '../common/context.js';
import { Pager, usePage } from '../common/Pager.js';
import { RuleNumber, RuleText } from '../common/refs.js';
import { useRevealing } from '../common/scroll.js';

const PAGE = 100;

/** The numbered rules, as they were read. */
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
  return (
    <div class="rule-list" ref={box}>
      <Pager noun="rules" from={from} size={PAGE} total={rules.length} onMove={setFrom} />
      <ol aria-label="Numbered rules" style={{ columnWidth: `${Math.min(longest, 60) * 8.5 + 70}px` }}>
        {shown.map((rule) => (
          <li key={rule.number} class={(rule.number === chosen ? 'current' : '') + (rule.useless ? ' useless' : '')}>
            <RuleNumber rule={rule.number} />
            <RuleText rule={rule.number} />
          </li>
        ))}
      </ol>
    </div>
  );
}
