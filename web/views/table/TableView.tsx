import type { ComponentChildren } from 'preact';
import { conflictSummary, counted } from '../../../wasm/names.js';
import type { Success } from '../../../wasm/types.js';
import { Answered } from '../common/Answered.js';
import { useScope, useSession } from '../common/context.js';
import { FindSymbol, GoToState } from '../common/finders.js';
import { Grid } from './Grid.js';
import { pageSizeFor } from './useRows.js';

/** Asks for the totals and the first rows. */
export function WithTable({ children }: { children: (table: Success<'table'>) => ComponentChildren }) {
  return <Answered query={{ op: 'table', count: pageSizeFor(useScope().model) }}>{children}</Answered>;
}

function Table({ table }: { table: Success<'table'> }) {
  const session = useSession();
  const isLl = useScope().method === 'll1';
  const chosen = session.selection.value;
  return (
    <>
      <div class="toolbar">
        <p class="summary">
          {counted(table.rowCount, isLl ? 'row' : 'state')},{' '}
          {table.conflicts.cells > 0 ? (
            <button type="button" class="quiet clash" onClick={() => session.showView('conflicts')}>
              {conflictSummary(table)}
            </button>
          ) : (
            conflictSummary(table)
          )}
          {table.settledCount > 0 && `, ${counted(table.settledCount, 'cell')} settled by precedence`}
        </p>
        {!isLl && (
          <GoToState
            count={table.rowCount}
            onGo={(state) => session.select({ row: String(state), symbol: chosen.symbol })}
          />
        )}
        <FindSymbol onFind={(symbol) => session.select({ row: isLl ? undefined : chosen.row, symbol })} />
      </div>
      <Grid table={table} chosen={chosen} onChoose={(selection) => session.select(selection)} />
    </>
  );
}

export const TableView = () => <WithTable>{(table) => <Table table={table} />}</WithTable>;
