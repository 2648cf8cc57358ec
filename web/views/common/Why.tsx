import type { ComponentChildren } from 'preact';
import type { Selection } from '../../state/work.js';
import { useSession } from './context.js';

/** Something that can be chosen to have it explained. */
export function Why({ about, children }: { about: Selection; children: ComponentChildren }) {
  const session = useSession();
  const isChosen =
    JSON.stringify(about, Object.keys({ ...about, ...session.selection.value })) ===
    JSON.stringify(session.selection.value, Object.keys({ ...about, ...session.selection.value }));
  const choose = (event: Event) => {
    // A symbol inside would otherwise be followed too.
    event.stopPropagation();
    session.select(about);
  };
  return (
    <button type="button" class="why" aria-pressed={isChosen} onClick={choose}>
      {children}
    </button>
  );
}
