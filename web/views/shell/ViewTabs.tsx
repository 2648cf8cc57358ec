import { VIEW_NAMES, type View } from '../../state/work.js';
import { useSession } from '../common/context.js';

const MOVES: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

export function ViewTabs({ views }: { views: View[] }) {
  const session = useSession();
  const current = session.view.value;
  const move = (event: KeyboardEvent, from: number) => {
    const by = MOVES[event.key];
    if (!by || event.altKey) return;
    event.preventDefault();
    const to = (from + by + views.length) % views.length;
    session.showView(views[to] as View);
    (event.currentTarget as HTMLElement).parentElement?.querySelectorAll('button')[to]?.focus();
  };
  return (
    <div class="tabs" role="tablist" aria-label="View">
      {views.map((view, index) => (
        <button
          type="button"
          role="tab"
          key={view}
          aria-selected={view === current}
          tabindex={view === current ? 0 : -1}
          onClick={(event) => {
            session.showView(view);
            // After a click, the arrow keys should step through the parse and not through the tabs.
            if (view === 'parse' && event.detail > 0)
              event.currentTarget.closest<HTMLElement>('.results')?.focus({ preventScroll: true });
          }}
          onKeyDown={(event) => move(event, index)}
        >
          {VIEW_NAMES[view]}
        </button>
      ))}
    </div>
  );
}
