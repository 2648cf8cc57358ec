import { type Arguments, Refused } from './command.js';
import { readText } from './grammar-file.js';

export const INPUT_OPTIONS = {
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
