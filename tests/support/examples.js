import { readFileSync } from 'node:fs';

const groups = JSON.parse(readFileSync(new URL('../../web/page/examples.json', import.meta.url), 'utf8'));

/** The page's examples, by title. */
export const examples = new Map(
  groups
    .flatMap((group) => group.examples)
    .map((each) => [each.title, { ...each, grammar: each.grammar.join('\n'), lexer: each.lexer?.join('\n') }]),
);
