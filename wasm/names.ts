// The wording that the page, links and the command line share.
import type { Language, Method, Reading, Success } from './types.js';

export const METHOD_NAMES: Record<Method, string> = {
  ll1: 'LL(1)',
  lr0: 'LR(0)',
  slr1: 'SLR(1)',
  lalr1: 'LALR(1)',
  ielr1: 'IELR(1)',
  lr1: 'LR(1)',
  sll2: 'Strong LL(2)',
  ll2: 'LL(2)',
  slr2: 'SLR(2)',
  lalr2: 'LALR(2)',
  lr2: 'LR(2)',
  sll3: 'Strong LL(3)',
  ll3: 'LL(3)',
  slr3: 'SLR(3)',
  lalr3: 'LALR(3)',
  lr3: 'LR(3)',
  precedence: 'Operator precedence',
  backtrack: 'Backtracking',
  general: 'Any grammar (Earley)',
};

export const METHODS = Object.keys(METHOD_NAMES) as Method[];
export const hasTable = (method: Method): boolean => /\d$/.test(method);
export const TABLE_METHODS = METHODS.filter(hasTable);
export const CLASSIC_METHODS: Method[] = ['ll1', 'lr0', 'slr1', 'lalr1', 'lr1'];

export const isLl = (method: Method): boolean => /^s?ll/.test(method);
export const isTopDown = (method: Method): boolean => isLl(method) || method === 'backtrack';
export const hasStates = (method: Method): boolean => /lr\d$/.test(method);
export const lookaheadOf = (method: Method): number => Number(/[23]$/.exec(method)?.[0] ?? 1);

/** Takes `slr1`, `SLR(1)` or `slr`. */
export function methodNamed(name: string | undefined): Method | undefined {
  const plain = name?.toLowerCase().replace(/\W/g, '');
  return METHODS.find((method) => method === plain || method === `${plain}1`);
}

const READINGS = new Map<string, Reading>([
  ['words', { notation: 'textbook', symbols: 'words', ebnf: false }],
  ['letters', { notation: 'textbook', symbols: 'letters', ebnf: false }],
  ['words-ebnf', { notation: 'textbook', symbols: 'words', ebnf: true }],
  ['letters-ebnf', { notation: 'textbook', symbols: 'letters', ebnf: true }],
  ['yacc', { notation: 'yacc' }],
  ['jflap', { notation: 'jflap' }],
]);

export const readingNamed = (name: string | undefined): Reading | undefined => READINGS.get(name ?? '');

export function nameOfReading({ notation = 'textbook', symbols = 'words', ebnf }: Reading): string {
  return notation === 'textbook' ? `${symbols}${ebnf ? '-ebnf' : ''}` : notation;
}

export const LANGUAGES: Record<Language, [name: string, extension: string]> = {
  cpp: ['C++', 'cpp'],
  js: ['JavaScript', 'mjs'],
  python: ['Python', 'py'],
};

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export function conflictSummary({
  conflicts: { cells, shiftReduce, reduceReduce },
}: Pick<Success<'table'>, 'conflicts'>): string {
  if (cells === 0) return 'no conflicts';
  const kinds = [
    shiftReduce && `${shiftReduce.toLocaleString('en')} shift/reduce`,
    reduceReduce && `${reduceReduce.toLocaleString('en')} reduce/reduce`,
  ].filter(Boolean);
  return `${counted(cells, 'cell')} in conflict${kinds.length > 0 ? ` (${kinds.join(', ')})` : ''}`;
}

/** The headings of a table, in order. Bison has the end marker first, and textbooks last. */
export function columnsOf(
  { terminals, nonterminals, endMarker, reading, addedRule, start }: Success<'analyze'>,
  method: Method,
  strings?: string[],
): string[] {
  const tokens = strings ?? (reading.notation === 'yacc' ? [endMarker, ...terminals] : [...terminals, endMarker]);
  return !hasStates(method) ? tokens : [...tokens, ...nonterminals.filter((name) => addedRule || name !== start)];
}
