import type { LinkFields } from '../../wasm/link.js';
import groups from './examples.json';

export interface Example {
  title: string;
  lesson: string;
  fields: LinkFields;
}

export const EXAMPLES: { group: string; examples: Example[] }[] = groups.map(({ group, examples }) => ({
  group,
  examples: examples.map(({ title, lesson, grammar, ...fields }) => ({
    title,
    lesson,
    fields: { grammar: `${grammar.join('\n')}\n`, ...(fields as unknown as LinkFields) },
  })),
}));

export const FIRST_EXAMPLE: LinkFields = { ...EXAMPLES[0]?.examples[0]?.fields, state: '2', symbol: '*' };
