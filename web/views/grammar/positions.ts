import type { Fix, Range } from '../../../wasm/types.js';

/** Turns the core's lines and columns, which count characters, into offsets in a JavaScript string. */
export class Positions {
  private readonly lineStarts = [0];
  private readonly hasPairs: boolean;

  constructor(private readonly text: string) {
    if (text.startsWith('\ufeff')) this.lineStarts[0] = 1;
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.lineStarts.push(at + 1);
    this.hasPairs = /[\ud800-\udbff]/.test(text);
  }

  offsetsOf({ line, column, endLine, endColumn }: Range): { from: number; to: number } {
    return { from: this.offsetOf(line, column), to: this.offsetOf(endLine, endColumn) };
  }

  private offsetOf(line: number, column: number): number {
    let at = this.lineStarts[line - 1] ?? this.text.length;
    if (!this.hasPairs) return Math.min(at + column - 1, this.text.length);
    for (let left = column - 1; left > 0 && at < this.text.length; left--)
      at += (this.text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1;
    return at;
  }
}

export function applyFix(text: string, { edits }: Fix): string {
  const positions = new Positions(text);
  const changes = edits
    .map((edit) => ({ ...positions.offsetsOf(edit), insert: edit.text }))
    .sort((a, b) => b.from - a.from);
  return changes.reduce((result, { from, to, insert }) => result.slice(0, from) + insert + result.slice(to), text);
}
