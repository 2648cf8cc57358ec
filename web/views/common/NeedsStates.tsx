import type { ComponentChildren } from 'preact';
import { useScope, useSession } from './context.js';

/** Stands in for a view of states while LL(1) is chosen. */
export function NeedsStates({ children }: { children: ComponentChildren }) {
  const session = useSession();
  if (useScope().method !== 'll1') return <>{children}</>;
  return (
    <div class="empty">
      <p>An LL(1) parser has no states: its table comes straight from FIRST and FOLLOW.</p>
      <button type="button" onClick={() => session.chooseMethod('lr0')}>
        Show the LR(0) states
      </button>
    </div>
  );
}

/** The chosen state, if the selection has one. */
export function useChosenState(): number | undefined {
  const { row = '' } = useSession().selection.value;
  return /^\d{1,9}$/.test(row) ? Number(row) : undefined;
}
