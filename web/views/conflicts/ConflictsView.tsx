import { useState } from 'preact/hooks';
import { conflictSummary, counted, METHOD_NAMES } from '../../../wasm/names.js';
import type { Cell, Success } from '../../../wasm/types.js';
import { Answered } from '../common/Answered.js';
import { useScope, useSession } from '../common/context.js';
import { Pager, usePage } from '../common/Pager.js';
import { Segments } from '../common/Segments.js';
import { CellName, CellReasons, ConflictKind } from '../inspector/CellReasons.js';

const PAGE = 40;

function Conflict({ cell }: { cell: Cell }) {
  const session = useSession();
  const isLl = useScope().method === 'll1';
  const { row, symbol } = cell;
  return (
    <li class={cell.kind ? 'card conflicted' : 'card'}>
      <header>
        <h3>
          <CellName cell={cell} /> <ConflictKind kind={cell.kind} />
        </h3>
        <button type="button" class="quiet" onClick={() => session.showView('table', { row, symbol })}>
          Show in table
        </button>
        {!isLl && (
          <button type="button" class="quiet" onClick={() => session.showView('items', { row })}>
            Show state
          </button>
        )}
      </header>
      <CellReasons cell={cell} />
    </li>
  );
}

function List({ settled, total }: { settled: boolean; total: number }) {
  const [from, setFrom] = usePage(PAGE);
  return (
    <section class="scroller" key={from} tabindex={0} aria-label={settled ? 'Settled cells' : 'Conflicts'}>
      <Pager noun="cells" from={from} size={PAGE} total={total} onMove={setFrom} />
      <Answered query={{ op: 'conflicts', settled, from, count: PAGE }}>
        {({ conflicts }) => (
          <ol class="conflicts">
            {conflicts.map((cell) => (
              <Conflict key={`${cell.row} ${cell.symbol}`} cell={cell} />
            ))}
          </ol>
        )}
      </Answered>
    </section>
  );
}

function Conflicts({ table }: { table: Success<'table'> }) {
  const name = METHOD_NAMES[useScope().method];
  const [wanted, setWanted] = useState<'open' | 'settled'>('open');
  const { conflicts, settledCount } = table;
  if (conflicts.cells + settledCount === 0) {
    return (
      <p class="empty">
        <span class="big">✓</span>No conflicts: the grammar is {name}.
      </p>
    );
  }
  const settled = conflicts.cells === 0 || (wanted === 'settled' && settledCount > 0);
  return (
    <>
      <div class="toolbar">
        <p class="summary">
          {conflicts.cells > 0
            ? `The ${name} table has ${conflictSummary(table)}.`
            : `No conflicts are left: precedence settled ${counted(settledCount, 'cell')}.`}
        </p>
        {conflicts.cells > 0 && settledCount > 0 && (
          <Segments
            label="Cells to list"
            value={wanted}
            onChange={setWanted}
            options={[
              ['open', 'In conflict'],
              ['settled', `Settled by precedence (${settledCount.toLocaleString('en')})`],
            ]}
          />
        )}
      </div>
      <List key={settled} settled={settled} total={settled ? settledCount : conflicts.cells} />
    </>
  );
}

export const ConflictsView = () => (
  <Answered query={{ op: 'table', count: 0 }}>{(table) => <Conflicts table={table} />}</Answered>
);
