import { columnsOf } from '../names.js';
import type { Row } from '../types.js';
import { type Command, JSON_OPTION, METHOD_OPTION, numberIn, STATUS } from './command.js';
import { GRAMMAR_OPTIONS, GrammarFile } from './grammar-file.js';
import { aligned, print } from './terminal.js';

const MOST_COLUMNS = 40;

const textOf = (entries: string[] = []): string => entries.map((entry) => entry.replace(/^g/, '')).join('/');

function asGrid(columns: string[], rows: Row[]): string {
  const lines = rows.map(({ name, cells }) => [
    name,
    ...columns.map((column) => (Object.hasOwn(cells, column) ? textOf(cells[column]) : '')),
  ]);
  return aligned([['', ...columns], ...lines]);
}

const asList = (rows: Row[]): string =>
  rows
    .map(
      ({ name, cells }) =>
        `${name}\n${aligned(Object.entries(cells).map(([symbol, entries]) => ['', symbol, textOf(entries)]))}`,
    )
    .join('\n');

export const table: Command = {
  summary: 'Print the parse table: as a grid, or row by row if it is wide.',
  operands: '[FILE]',
  mostOperands: 1,
  options: {
    ...METHOD_OPTION,
    from: { value: 'N', help: 'Begin at row N' },
    count: { value: 'N', help: 'Print N rows' },
    ...GRAMMAR_OPTIONS,
    ...JSON_OPTION,
  },
  async run(args) {
    const file = await GrammarFile.open(args);
    const reply = file.ask('table', { from: numberIn(args, 'from'), count: numberIn(args, 'count') ?? 1e9 });
    const columns = columnsOf(file.analysis, file.method, reply.columns);
    if (args.has('json')) print(JSON.stringify(reply));
    else print(columns.length <= MOST_COLUMNS ? asGrid(columns, reply.rows) : asList(reply.rows));
    return STATUS.yes;
  },
};
