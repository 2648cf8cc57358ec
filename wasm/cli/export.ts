import type { ExportFormat, ExportSubject } from '../types.js';
import { type Command, JSON_OPTION, METHOD_OPTION, STATUS } from './command.js';
import { GRAMMAR_OPTIONS, GrammarFile } from './grammar-file.js';
import { INPUT_OPTIONS, inputIn, lexerIn } from './input.js';
import { print } from './terminal.js';

export const exportCommand: Command = {
  summary: 'Write the grammar, sets, table, automaton, trace or tree in another format, or a parser.',
  operands: '[FILE]',
  mostOperands: 1,
  options: {
    format: {
      value: 'NAME',
      help: 'latex, markdown (the default), csv, dot, tikz, forest, textbook, yacc, or for a parser cpp, js or python',
    },
    what: {
      value: 'NAME',
      help: 'grammar, sets, table, automaton, trace, tree, solution or parser. By default what the format suits',
    },
    standalone: { help: 'Make LaTeX a whole document' },
    ...METHOD_OPTION,
    ...INPUT_OPTIONS,
    ...GRAMMAR_OPTIONS,
    ...JSON_OPTION,
  },
  async run(args) {
    const input = await inputIn(args);
    // The core checks these two, and names the choices.
    const format = (args.text('format') ?? 'markdown') as ExportFormat;
    const what = args.text('what') as ExportSubject | undefined;
    const reply = (await GrammarFile.open(args)).ask('export', {
      format,
      what,
      input,
      lexer: await lexerIn(args),
      standalone: args.has('standalone'),
    });
    if (args.has('json')) print(JSON.stringify(reply));
    else if (process.stdout.isTTY) print(reply.text.replaceAll('\r', '').trimEnd());
    else process.stdout.write(reply.text);
    return STATUS.yes;
  },
};
