import type { ComponentChildren } from 'preact';
import { hasStates, isLl, METHOD_NAMES } from '../../../wasm/names.js';
import { useScope, useSession } from './context.js';

/** Stands in for a view of states while a method without any is chosen. */
export function NeedsStates({ children }: { children: ComponentChildren }) {
  const session = useSession();
  const { method } = useScope();
  if (hasStates(method)) return <>{children}</>;
  return (
    <div class="empty">
      <p>
        {METHOD_NAMES[method]} has no states{isLl(method) && ': its table comes straight from FIRST and FOLLOW'}.
      </p>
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
