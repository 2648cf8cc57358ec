import type { Success } from '../../../wasm/types.js';
import { Answered } from '../common/Answered.js';
import { useSession } from '../common/context.js';
import { Lines, Prose } from '../common/Prose.js';
import { useRevealing } from '../common/scroll.js';
import { Controls, useArrowKeys } from '../parse/Controls.js';

const PAGE = 100;

function Steps({ solution: { steps, stepCount, sections }, from }: { solution: Success<'solution'>; from: number }) {
  const session = useSession();
  const current = Math.min(session.line.value, stepCount - 1);
  const go = (line: number) => {
    session.line.value = Math.max(0, Math.min(line, stepCount - 1));
  };
  const stepper = useArrowKeys((by) => go(Math.min(session.line.peek(), stepCount - 1) + by));
  const box = useRevealing<HTMLElement>([current, steps]);
  if (steps.length === 0) queueMicrotask(() => go(stepCount - 1));
  const section = sections.findLast((each) => each.from <= current);
  return (
    <div class="stepper" ref={stepper} tabindex={-1}>
      <Controls step={current} stepCount={stepCount} onGo={go} />
      <nav class="toolbar contents" aria-label="Parts of the solution">
        {sections.map((each, at) => (
          <button
            type="button"
            class="quiet"
            key={each.from}
            aria-current={each === section}
            onClick={() => go((sections[at + 1]?.from ?? stepCount) - 1)}
          >
            {each.name}
          </button>
        ))}
      </nav>
      <section class="scroller" ref={box} tabindex={0} aria-label="Worked solution">
        <ol class="solution">
          {steps.slice(0, current - from + 1).map((step, at) => (
            <li key={from + at} class={from + at === current ? 'current' : undefined}>
              {step.section !== steps[at - 1]?.section && <h3>{step.section}</h3>}
              <div>
                <h4>
                  <Prose phrase={step.title} />
                </h4>
                <Lines lines={step.lines} />
              </div>
            </li>
          ))}
        </ol>
      </section>
    </div>
  );
}

/** The construction of the table, written out one step at a time. */
export function SolutionView() {
  const { line } = useSession();
  const from = line.value - (line.value % PAGE);
  return (
    <Answered query={{ op: 'solution', from, count: PAGE }}>
      {(solution, query) => <Steps solution={solution} from={query.from ?? 0} />}
    </Answered>
  );
}
