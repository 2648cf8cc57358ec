import { counted } from '../../../wasm/names.js';
import type { Mistake, Success } from '../../../wasm/types.js';
import { Lines, Prose } from '../common/Prose.js';

// The member that a set lacks is the answer, so it is not named until the explanation.
function placeOf({ code, row, symbol }: Mistake): string {
  if (code === 'wrong-move') return `Move ${Number(row) + 1}`;
  if (code === 'missing-state') return 'A missing state';
  if (symbol && /entry|target|conflict|reduce|follow-for|unreadable/.test(code)) return `Row ${row}, under ${symbol}`;
  return row || 'In your answer';
}

/** Each mistake shows its place, then on request a hint, and then the whole reason. */
export function Marks({ marks: { correct, mistakes, mistakeCount, comparedUpTo } }: { marks: Success<'grade'> }) {
  if (correct)
    return (
      <p class="accepted" role="status">
        ✓{' '}
        {comparedUpTo === undefined
          ? 'Correct.'
          : `The aim is met, and the two grammars agree on all sentences up to length ${comparedUpTo}. That is no proof for longer ones.`}
      </p>
    );
  if (mistakes[0]?.code === 'unfinished') return null;
  return (
    <>
      <p class="clash" role="status">
        ✗ {counted(mistakeCount, 'mistake')}
        {mistakeCount > mistakes.length && `. These are the first ${mistakes.length}`}
      </p>
      <ol class="mistakes">
        {mistakes.map((mistake) => (
          <li key={`${mistake.code} ${mistake.row} ${mistake.symbol} ${mistake.hint.text}`}>
            <details>
              <summary>
                {placeOf(mistake)}: <span>Hint</span>
              </summary>
              <p>
                <Prose phrase={mistake.hint} />
              </p>
              <details>
                <summary>
                  <span>Explain it</span>
                </summary>
                <p>
                  <Prose phrase={mistake.explanation.title} />
                </p>
                <Lines lines={mistake.explanation.lines} />
              </details>
            </details>
          </li>
        ))}
      </ol>
    </>
  );
}
