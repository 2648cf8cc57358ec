import { type Arguments, Refused } from './command.js';
import { readText } from './grammar-file.js';

export const INPUT_OPTIONS = {
  lexer: { value: 'FILE', help: 'Scan the input with this Lex file' },
  input: { value: 'TOKENS', help: 'The input to parse' },
  'input-file': { value: 'FILE', help: 'Read the input from a file, or - for standard input' },
};

/** Undefined if none was given. */
export async function inputIn(args: Arguments): Promise<string | undefined> {
  const path = args.text('input-file');
  if (path === '-' && (args.operands[0] ?? '-') === '-') {
    throw new Refused('Standard input can hold the grammar or the input, not both. Put one of them in a file.');
  }
  return path === undefined ? (args.text('input') ?? args.operands[1]) : readText(path);
}

/** The same, or else what is piped in. */
export async function neededInputIn(args: Arguments): Promise<string> {
  const isPiped = (args.operands[0] ?? '-') !== '-' && !process.stdin.isTTY;
  const input = (await inputIn(args)) ?? (isPiped ? await readText('-') : undefined);
  if (input === undefined) throw new Refused('Give the input after the file, or with --input or --input-file.');
  return input;
}

export async function lexerIn(args: Arguments): Promise<string | undefined> {
  const path = args.text('lexer');
  return path === undefined ? undefined : readText(path);
}
