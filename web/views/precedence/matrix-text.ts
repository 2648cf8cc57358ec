import type { Relations } from '../../../wasm/types.js';

const PLAIN_SIGNS: Record<string, string> = { '⋖': '<', '≐': '=', '⋗': '>' };

/** A line of headings, and then a line for each row: its terminal and its cells. Gives a message for a fault. */
export function readMatrix(text: string): { symbols: string[]; matrix: Relations } | string {
  const lines = text
    .split('\n')
    .map((line, at) => ({ number: at + 1, words: line.trim().split(/\s+/) }))
    .filter(({ words }) => words[0]);
  const symbols = lines[0]?.words ?? [];
  const rows = new Map<string, Relations[string]>();
  for (const {
    number,
    words: [head = '', ...cells],
  } of lines.slice(1)) {
    const row = symbols.includes(head) ? head : head.replace(/:$/, '');
    if (!symbols.includes(row) || rows.has(row))
      return `Line ${number} begins with “${row}”. Begin each row with another terminal of the first line.`;
    if (cells.length !== symbols.length)
      return `Line ${number} has ${cells.length} cells for ${symbols.length} terminals. Write a dot for an empty cell.`;
    const signs = cells.map((cell) => [...cell.replace(/[-.·_/,]/g, '')].map((sign) => PLAIN_SIGNS[sign] ?? sign));
    const wrong = signs.findIndex((list) => list.some((sign) => !'<=>'.includes(sign)));
    if (wrong >= 0) return `Line ${number} has the cell “${cells[wrong]}”. Write <, = or >, or a dot for none.`;
    rows.set(row, Object.fromEntries(symbols.map((symbol, at) => [symbol, signs[at] ?? []])));
  }
  return { symbols, matrix: Object.fromEntries(symbols.map((symbol) => [symbol, rows.get(symbol) ?? {}])) };
}
