import { useState } from 'preact/hooks';
import type { SetsRow } from '../../../wasm/types.js';
import { Answered } from '../common/Answered.js';
import { useScope, useSession } from '../common/context.js';
import { FindSymbol } from '../common/finders.js';
import { Pager, usePage } from '../common/Pager.js';
import { Epsilon, Sym, Symbols } from '../common/refs.js';
import { useRevealing } from '../common/scroll.js';

const PAGE = 50;
const MOST_MEMBERS = 24;

export function SetText({ members, hasEpsilon }: { members: string[]; hasEpsilon?: boolean }) {
  const [isWhole, setWhole] = useState(false);
  if (members.length === 0 && !hasEpsilon) return <span class="sign">∅</span>;
  const shown = isWhole ? members : members.slice(0, MOST_MEMBERS);
  return (
    <span class="set">
      <span class="sign">{'{ '}</span>
      <Symbols names={shown} most={shown.length} />
      {shown.length < members.length && (
        <button type="button" class="quiet" onClick={() => setWhole(true)}>
          and {members.length - shown.length} more
        </button>
      )}
      {hasEpsilon && [' ', <Epsilon key="ε" />]}
      <span class="sign">{' }'}</span>
    </span>
  );
}

function SetsTable({ rows }: { rows: SetsRow[] }) {
  const { symbol } = useSession().selection.value;
  const box = useRevealing<HTMLElement>([symbol, rows], 44);
  return (
    <section class="scroller" ref={box} tabindex={0} aria-label="Sets">
      <table class="book sets" aria-label="Nullable, FIRST and FOLLOW">
        <thead>
          <tr>
            <th scope="col">Nonterminal</th>
            <th scope="col">Nullable</th>
            <th scope="col">FIRST</th>
            <th scope="col">FOLLOW</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, nullable, first, follow }) => (
            <tr key={name} class={name === symbol ? 'current' : undefined}>
              <th scope="row">
                <Sym name={name} />
              </th>
              <td class={nullable ? undefined : 'faint'}>{nullable ? 'yes' : 'no'}</td>
              <td>
                <SetText members={first} hasEpsilon={nullable} />
              </td>
              <td>
                <SetText members={follow} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

export function SetsView() {
  const session = useSession();
  const { nonterminals } = useScope().model;
  const chosen = nonterminals.indexOf(session.selection.value.symbol ?? '');
  const [from, setFrom] = usePage(PAGE, chosen < 0 ? undefined : chosen);
  return (
    <>
      {(nonterminals.length > PAGE || from > 0) && (
        <div class="toolbar">
          <Pager noun="nonterminals" from={from} size={PAGE} total={nonterminals.length} onMove={setFrom} />
          <FindSymbol among={nonterminals} onFind={(symbol) => session.select({ symbol })} />
        </div>
      )}
      <Answered query={{ op: 'sets', from, count: PAGE }}>{({ rows }) => <SetsTable rows={rows} />}</Answered>
    </>
  );
}
