import { useState } from 'preact/hooks';
import type { Verdict } from '../../../wasm/types.js';
import { OpenInStepper, SampleText } from '../common/Prose.js';
import { EntryText } from '../common/refs.js';
import { Segments } from '../common/Segments.js';
import { StillTree } from '../parse/StillTree.js';
import { differenceOf, gistOf } from './difference.js';

const MOST_NODES_SHOWN_WHOLE = 24;

/** A parse for each of two entries: the two trees of an ambiguity, or else just the two inputs. */
export function RivalParses({ verdict: { verdict, parses = [] } }: { verdict: Verdict }) {
  const [extent, setExtent] = useState<'gist' | 'whole'>('gist');
  const hasTrees = verdict === 'ambiguous';
  const isLarge = hasTrees && parses.some(({ tree }) => tree.symbol.length > MOST_NODES_SHOWN_WHOLE);
  const drawingOf = ({ tree, heart }: (typeof parses)[number], side: number) => {
    const whole = { tree, marked: differenceOf(tree, parses[1 - side]?.tree ?? tree, heart) };
    return isLarge && extent === 'gist' ? gistOf(whole) : whole;
  };
  return (
    <>
      {isLarge && (
        <Segments
          label="How much of the trees to draw"
          value={extent}
          onChange={setExtent}
          options={[
            ['gist', 'Where they differ'],
            ['whole', 'Whole trees'],
          ]}
        />
      )}
      <div class="side-by-side">
        {parses.map((parse, side) => (
          <figure key={parse.entry}>
            <figcaption>
              With{' '}
              <b>
                <EntryText entry={parse.entry} />
              </b>
              : {!hasTrees && <SampleText sample={parse} />} <OpenInStepper sample={parse} />
            </figcaption>
            {hasTrees && <StillTree {...drawingOf(parse, side)} label={`The tree with ${parse.entry}`} />}
          </figure>
        ))}
      </div>
    </>
  );
}
