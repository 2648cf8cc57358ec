import type { Step } from '../../../wasm/types.js';
import { joined, Sym, Symbols } from '../common/refs.js';
import { useRevealing } from '../common/scroll.js';
import { ActionText } from './step-text.js';

const MOST_SYMBOLS = 16;

function StackText({ step: { stack, states, hidden, handle = 0 } }: { step: Step }) {
  const first = Math.max(0, stack.length - Math.max(MOST_SYMBOLS, handle));
  const state = (index: number) =>
    states && (
      <span class="state" data-ref={`s${states[index]}`}>
        {states[index]}
      </span>
    );
  const entries = (from: number, to: number) =>
    joined(stack.slice(from, to), ' ', (symbol, at) => [<Sym key="symbol" name={symbol} />, ' ', state(from + at + 1)]);
  const split = Math.max(first, stack.length - handle);
  return (
    <>
      {hidden + first > 0 ? '…' : state(0)} {entries(first, split)}{' '}
      {handle > 0 && <span class="handle">{entries(split, stack.length)}</span>}
    </>
  );
}

interface Props {
  steps: Step[];
  from: number;
  current: number;
  onChoose: (step: number) => void;
}

/** The books' three columns. */
export function TraceTable({ steps, from, current, onChoose }: Props) {
  const box = useRevealing<HTMLElement>([current, steps], 34);
  return (
    <section class="scroller" ref={box} tabindex={0} aria-label="Steps">
      <table class="book trace" aria-label="Trace">
        <thead>
          <tr>
            <td />
            <th scope="col">Stack</th>
            <th scope="col" class="remaining">
              Input
            </th>
            <th scope="col">Action</th>
          </tr>
        </thead>
        <tbody>
          {steps.map((step, at) => (
            <tr
              key={from + at}
              class={from + at === current ? 'current' : undefined}
              aria-current={from + at === current ? 'step' : undefined}
              onClick={(event) => {
                event.stopPropagation();
                onChoose(from + at);
              }}
            >
              <th scope="row">{from + at + 1}</th>
              <td>
                <StackText step={step} />
              </td>
              <td class="remaining">
                <Symbols names={step.input.slice(0, MOST_SYMBOLS).map((token) => token.slice(0, 60))} />
                {step.input.length > MOST_SYMBOLS && ' …'}
              </td>
              <td>
                <ActionText entry={step.action} step={step} />
                {step.options && <span class="clash"> ✗ conflict</span>}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
