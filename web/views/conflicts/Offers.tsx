import { counted } from '../../../wasm/names.js';
import type { Offer } from '../../../wasm/types.js';
import { Answered } from '../common/Answered.js';
import { useScope, useSession } from '../common/context.js';
import { Symbols } from '../common/refs.js';
import { applyFix } from '../grammar/positions.js';
import { StillTree } from '../parse/StillTree.js';

function OfferCard({ offer }: { offer: Offer }) {
  const session = useSession();
  const { grammar } = useScope().model.source;
  const marks = offer.edits.filter(({ text }) => text.startsWith(' '));
  const lines = offer.edits.filter((edit) => !marks.includes(edit)).map(({ text }) => text.trim());
  return (
    <figure>
      <figcaption>
        <b>{offer.title}</b> <span class="faint">leaves {counted(offer.conflictsAfter, 'conflict')}</span>
      </figcaption>
      <pre>
        {[...lines, ...(marks[0] ? [`${marks[0].text.trim()} after ${counted(marks.length, 'rule')}`] : [])].join('\n')}
      </pre>
      {offer.tree ? (
        <StillTree tree={offer.tree} label={`The tree for: ${offer.title}`} />
      ) : (
        <p class="clash">✗ The parser then rejects this sentence.</p>
      )}
      {session.isEditable.value && grammar === session.grammar.value && (
        <button
          type="button"
          aria-label={`Apply: ${offer.title}`}
          onClick={() => session.editGrammar(applyFix(grammar, offer))}
        >
          Apply
        </button>
      )}
    </figure>
  );
}

/** The precedence declarations that would settle a group. */
export function Offers({ group }: { group: number }) {
  return (
    <Answered query={{ op: 'offers', group }} isOptional>
      {({ offers, sentence }) =>
        offers.length > 0 && (
          <details class="offers">
            <summary>
              Settle it with precedence{' '}
              <span class="aside">
                and see the tree for <Symbols names={sentence ?? []} most={16} />
              </span>
            </summary>
            <div class="side-by-side">
              {offers.map((offer) => (
                <OfferCard key={offer.title} offer={offer} />
              ))}
            </div>
          </details>
        )
      }
    </Answered>
  );
}
