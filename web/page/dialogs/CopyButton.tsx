import { useEffect, useState } from 'preact/hooks';

interface Props {
  text: string;
  label: string;
  /** Copies without waiting for a click. */
  isEager?: boolean;
}

export function CopyButton({ text, label, isEager }: Props) {
  const [outcome, setOutcome] = useState({ text: '', words: '' });
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome({ text, words: '✓ Copied' });
    } catch {
      setOutcome({ text, words: 'The browser would not copy it. Select the text and copy it yourself.' });
    }
  };
  useEffect(() => void (isEager && copy()), [isEager && text]);
  return (
    <>
      <button type="button" class="primary" onClick={copy}>
        {label}
      </button>
      <span class="faint" role="status">
        {outcome.text === text && outcome.words}
      </span>
    </>
  );
}
