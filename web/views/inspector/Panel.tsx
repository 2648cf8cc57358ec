import type { ComponentChildren } from 'preact';
import { useSession } from '../common/context.js';

export function Panel({ title, children }: { title: ComponentChildren; children: ComponentChildren }) {
  const session = useSession();
  return (
    <section class="inspector" aria-label="Details" aria-live="polite" tabindex={0}>
      <h3>{title}</h3>
      <button type="button" class="close" aria-label="Close details" onClick={() => session.select({})}>
        ×
      </button>
      {children}
    </section>
  );
}
