import type { Item, State } from '../../../wasm/types.js';
import { ItemText, StateRef, Sym, Symbols } from '../common/refs.js';

const MOST_TRANSITIONS = 40;

function Items({ items, kind }: { items: Item[]; kind: string }) {
  if (items.length === 0) return null;
  return (
    <ul class={`items ${kind}`} aria-label={kind}>
      {items.map((item) => (
        <li key={`${item.rule}.${item.dot}`}>
          <ItemText item={item} />
          {item.lookaheads && (
            <span class="lookaheads">
              <span class="unseen">with look-aheads </span>
              <Symbols names={item.lookaheads} most={16} />
            </span>
          )}
        </li>
      ))}
    </ul>
  );
}

/** A state's kernel, then its closure on a tint, then where it leads. */
export function ItemSet({ state, onMore }: { state: State; onMore?: () => void }) {
  const { kernel, closure, itemCount, transitions, conflicts } = state;
  const unlisted = itemCount - kernel.length - closure.length;
  return (
    <div class="item-set">
      <Items items={kernel} kind="kernel" />
      <Items items={closure} kind="closure" />
      {unlisted > 0 && (
        <button type="button" class="quiet" onClick={onMore}>
          {unlisted.toLocaleString('en')} more items
        </button>
      )}
      {transitions.length > 0 && (
        <p class="transitions">
          {transitions.slice(0, onMore && unlisted > 0 ? MOST_TRANSITIONS : 2000).map(({ symbol, to }) => (
            <span key={symbol}>
              <Sym name={symbol} />
              <span class="sign"> ↦ </span>
              <StateRef state={to} />
            </span>
          ))}
          {onMore && unlisted > 0 && transitions.length > MOST_TRANSITIONS && <span class="faint">…</span>}
        </p>
      )}
      {conflicts.length > 0 && (
        <p class="clash">
          ✗ Conflict on <Symbols names={conflicts} most={12} />
        </p>
      )}
    </div>
  );
}
