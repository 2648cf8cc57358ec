import type { Entry, Step, Success } from '../../../wasm/types.js';
import { joined, partsOf, RuleText, StateRef, Sym, Symbols } from '../common/refs.js';

export function ActionText({ entry, step }: { entry: Entry; step: Step }) {
  const { kind, number } = partsOf(entry);
  switch (kind) {
    case 's':
      return (
        <>
          shift{' '}
          <span class="state" data-ref={`s${number}`}>
            {number}
          </span>
        </>
      );
    case 'r':
      return (
        <>
          reduce by <RuleText rule={number} />
        </>
      );
    case 'p':
      return (
        <>
          expand <RuleText rule={number} />
        </>
      );
    case 'match':
      return (
        <>
          match <Sym name={step.input[0] ?? ''} />
        </>
      );
    case 'acc':
      return <>accept</>;
    default:
      return <span class="clash">✗ error</span>;
  }
}

/** What the parser does at a step, as a sentence. */
export function MoveText({ step, parse }: { step: Step; parse: Success<'parse'> }) {
  const { kind, number } = partsOf(step.action);
  const token = <Sym name={step.input[0] ?? ''} />;
  switch (kind) {
    case 's':
      return (
        <>
          <b>Shift</b> {token} and go to state <StateRef state={number} />.
        </>
      );
    case 'r':
      return (
        <>
          <b>Reduce</b> by <RuleText rule={number} /> and go to state <StateRef state={step.goto ?? 0} />.
        </>
      );
    case 'p':
      return (
        <>
          <b>Expand</b> <RuleText rule={number} />, since {token} is next.
        </>
      );
    case 'match':
      return (
        <>
          <b>Match</b> {token}: it is both on the stack and next in the input.
        </>
      );
    case 'acc':
      return (
        <>
          <b>Accept.</b> The input is a sentence of the grammar.
        </>
      );
    default:
      return <RejectionText parse={parse} />;
  }
}

export function RejectionText({ parse: { rejection, loop, tokenCount, conflictSteps } }: { parse: Success<'parse'> }) {
  if (loop)
    return (
      <>
        <b class="clash">✗ Stopped.</b> {loop.message}
      </>
    );
  if (!rejection) return null;
  const { position, found, expected } = rejection;
  return (
    <>
      <b class="clash">✗ Rejected</b> at{' '}
      {position < tokenCount ? (
        <>
          token {position + 1}, <Sym name={found.slice(0, 60)} />
        </>
      ) : (
        'the end of the input'
      )}
      .{' '}
      {expected.length === 0 ? (
        'Nothing can come here.'
      ) : expected.length <= 4 ? (
        <>
          Expected{' '}
          {joined(expected, ' or ', (name) => (
            <Sym name={name} />
          ))}
          .
        </>
      ) : (
        <>
          Expected one of <Symbols names={expected} most={30} />.
        </>
      )}
      {conflictSteps.length > 0 && ' Another choice at a conflict may get further.'}
    </>
  );
}
