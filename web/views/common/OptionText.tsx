import type { OptionName } from '../../state/work.js';
import { useSession } from './context.js';

interface Props {
  name: OptionName;
  label: string;
  placeholder?: string;
  isReadOnly?: boolean;
}

/** A box for one of the texts that are kept with the grammar. */
export function OptionText({ name, label, placeholder, isReadOnly }: Props) {
  const session = useSession();
  const value = session.option(name);
  return (
    <textarea
      class="code-box"
      aria-label={label}
      placeholder={placeholder}
      rows={Math.min(14, Math.max(value.split('\n', 14).length + 1, placeholder?.split('\n').length ?? 0, 3))}
      value={value}
      readOnly={isReadOnly}
      autocapitalize="off"
      spellcheck={false}
      onInput={(event) => session.setOption(name, event.currentTarget.value)}
    />
  );
}
