interface Props {
  label: string;
  options: [value: string, name: string][];
  value: string;
  onChange: (value: string) => void;
}

/** A labelled drop-down list. */
export function Choice({ label, options, value, onChange }: Props) {
  return (
    <label class="choice-of">
      {label}{' '}
      <select value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {options.map(([option, name]) => (
          <option key={option} value={option}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}
