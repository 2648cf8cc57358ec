import { useEffect, useState } from 'preact/hooks';
import { counted } from '../../../wasm/names.js';
import type { Success } from '../../../wasm/types.js';
import type { Query } from '../../state/session.js';
import { Answered } from '../common/Answered.js';
import { useSession } from '../common/context.js';
import { Pager } from '../common/Pager.js';
import { Segments } from '../common/Segments.js';
import { Grid } from '../table/Grid.js';
import { WithTable } from '../table/TableView.js';
import { Controls, useArrowKeys } from './Controls.js';
import { Derivation } from './Derivation.js';
import { Stage } from './Stage.js';
import { TraceTable } from './TraceTable.js';
import { TreePanel } from './TreePanel.js';

const PAGE = 100;

function Stepper({ parse, query: { input, choices, from = 0 } }: { parse: Success<'parse'>; query: Query<'parse'> }) {
  const session = useSession();
  const { steps, stepCount, conflictSteps } = parse;
  const [below, setBelow] = useState<'trace' | 'leftmost' | 'rightmost'>('trace');
  const go = (step: number) => session.goToStep(step, stepCount);
  const wanted = Math.min(session.step.value, stepCount - 1);
  const stepper = useArrowKeys((by) => go(Math.min(session.step.peek(), stepCount - 1) + by));
  useEffect(() => {
    if (steps.length === 0) go(stepCount - 1);
  }, [steps]);

  // Until the next page has come, the nearest step of this one stands in.
  const index = Math.max(from, Math.min(wanted, from + steps.length - 1));
  const step = steps[index - from];
  const nextConflict = conflictSteps.find((each) => each > index) ?? conflictSteps[0];
  return (
    <div class="stepper" ref={stepper} tabindex={-1}>
      <Controls step={wanted} stepCount={stepCount} onGo={go} />
      {step && <Stage step={step} index={index} parse={parse} />}
      <div class="panels">
        <div class="tree-panel">
          <TreePanel input={input} choices={choices} step={index} stepCount={stepCount} />
        </div>
        <div class="table-panel">
          <WithTable>{(table) => <Grid table={table} chosen={step?.cell ?? {}} />}</WithTable>
        </div>
      </div>
      <div class="toolbar">
        <Segments
          label="Record to show"
          value={below}
          onChange={setBelow}
          options={[
            ['trace', 'Trace'],
            ['leftmost', 'Leftmost derivation'],
            ['rightmost', 'Rightmost derivation'],
          ]}
        />
        {nextConflict !== undefined && (
          <button type="button" class="quiet clash" onClick={() => go(nextConflict)}>
            ✗ {counted(conflictSteps.length, 'conflict')} met: go to {conflictSteps.length > 1 ? 'the next' : 'it'}
          </button>
        )}
        {below === 'trace' && <Pager noun="steps" from={from} size={PAGE} total={stepCount} onMove={go} />}
      </div>
      {below === 'trace' ? (
        <TraceTable steps={steps} from={from} current={index} onChoose={go} />
      ) : (
        <Derivation input={input} choices={choices} order={below} />
      )}
    </div>
  );
}

export function ParseView() {
  const { input, choices, step } = useSession();
  const from = step.value - (step.value % PAGE);
  return (
    <Answered query={{ op: 'parse', input: input.value, choices: choices.value, from, count: PAGE, brief: true }}>
      {(parse, query) => <Stepper parse={parse} query={query} />}
    </Answered>
  );
}
