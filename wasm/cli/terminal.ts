import type { Diagnostic } from '../types.js';

/** A stranger's grammar must not steer the terminal. In JSON these escapes mean the same characters. */
const harmless = (text: string): string =>
  text.replace(/[^\P{Cc}\n\t]/gu, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`);

export const print = (text: string): void => void process.stdout.write(`${harmless(text)}\n`);
export const warn = (text: string): void => void process.stderr.write(`${harmless(text)}\n`);

/** In the form that editors and CI systems link to the file. */
export const diagnosticLine = (file: string, { line, column, severity, message, source }: Diagnostic): string =>
  `${source ?? file}:${line}:${column}: ${severity === 'info' ? 'note' : severity}: ${message}`;

export function aligned(rows: string[][]): string {
  const widthOf = (text = '') => [...text].length;
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((most, row) => Math.max(most, widthOf(row[column])), 0),
  );
  const padded = (text: string, column: number) => text + ' '.repeat((widths[column] ?? 0) - widthOf(text));
  return rows.map((row) => row.map(padded).join('  ').trimEnd()).join('\n');
}
