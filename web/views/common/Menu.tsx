import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';

interface Props<T> {
  label: ComponentChildren;
  name: string;
  groups: [heading: string, options: [T, string][]][];
  onChoose: (value: T) => void;
}

/** A button that unfolds more choices. */
export function Menu<T extends string>({ label, name, groups, onChoose }: Props<T>) {
  const [isOpen, setOpen] = useState(false);
  const close = (from: EventTarget | null) => {
    setOpen(false);
    (from as HTMLElement).closest('.menu')?.querySelector('button')?.focus();
  };
  return (
    <fieldset
      class="menu"
      aria-label={name}
      onKeyDown={(event) => event.key === 'Escape' && close(event.target)}
      onFocusOut={({ currentTarget, relatedTarget }) =>
        relatedTarget && !currentTarget.contains(relatedTarget as Node) && setOpen(false)
      }
    >
      <button type="button" aria-label={name} aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {label} <span aria-hidden="true">▾</span>
      </button>
      {isOpen && (
        <>
          <button
            type="button"
            class="menu-backdrop"
            tabindex={-1}
            aria-label="Close the menu"
            onClick={() => setOpen(false)}
          />
          <div class="menu-list">
            {groups.map(([heading, options]) => (
              <div key={heading}>
                {heading && <h3>{heading}</h3>}
                {options.map(([value, text]) => (
                  <button
                    type="button"
                    key={value}
                    onClick={(event) => {
                      close(event.target);
                      onChoose(value);
                    }}
                  >
                    {text}
                  </button>
                ))}
              </div>
            ))}
          </div>
        </>
      )}
    </fieldset>
  );
}
