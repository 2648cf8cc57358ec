// A table from a spreadsheet, Markdown or LaTeX, as rows of plain cells.

const COMMANDS: Record<string, string> = {
  to: '→',
  rightarrow: '→',
  varepsilon: 'ε',
  epsilon: 'ε',
  lessdot: '⋖',
  doteq: '≐',
  gtrdot: '⋗',
  dashv: '⊣',
};
const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&' };

function fromLatex(cell: string): string {
  const span = Number(/\\multicolumn\{(\d{1,2})\}/.exec(cell)?.[1] ?? 1);
  const text = cell
    .replace(/\\multi(column|row)\{.*?\}\{.*?\}/, '')
    .replace(/\\symbol\{(\d{1,3})\}|\\([a-zA-Z]+)|\\(.)|[${}]/g, (_, code, command, sign) =>
      code
        ? String.fromCharCode(Number(code))
        : (sign ?? (Object.hasOwn(COMMANDS, command ?? '') ? COMMANDS[command] : '')),
    );
  return text + '\t'.repeat(Math.max(0, span - 1));
}

function cellsOf(text: string): string[][] {
  if (/\\\\/.test(text) && /(?<!\\)&/.test(text)) {
    const body = text.replace(
      /\\begin\{\w+\}(\{.*\})?|\\end\{\w+\}|\\(hline|toprule|midrule|bottomrule|cline\{.*?\})/g,
      '',
    );
    return body
      .split('\\\\')
      .map((row) => row.split(/(?<!\\)&/).flatMap((cell) => fromLatex(cell.replaceAll('\t', ' ')).split('\t')));
  }
  const lines = text.split(/\r?\n/);
  if (text.includes('\t'))
    return lines.map((line) => line.split('\t').map((cell) => cell.replace(/^'(?=[-+=@'])/, '')));
  const unescaped = (cell: string) =>
    cell
      .trim()
      .replace(/^(`|\*\*)(.+)\1$/, '$2')
      .replace(/\\(.)|&(lt|gt|amp);/g, (_, sign, name) => sign ?? ENTITIES[name]);
  return lines
    .filter((line) => !/^[\s|:-]*$/.test(line))
    .map((line) =>
      line
        .trim()
        .replace(/^\||(?<!\\)\|$/g, '')
        .split(/(?<!\\)\|/)
        .map(unescaped),
    );
}

/**
 * Undefined if the text is no table. Where it has a row of headings, `columns` has them and the rows come after it, each with
 * its name first.
 */
export function readPastedTable(text: string, known: string[]): { columns?: string[]; rows: string[][] } | undefined {
  const rows = cellsOf(text)
    .map((row) => row.map((cell) => cell.trim().replace(/[′’]/g, "'")))
    .filter((row) => row.some(Boolean));
  if (rows.length === 0 || rows.every((row) => row.length < 2)) return undefined;
  const head = rows
    .slice(0, 3)
    .findIndex((row) => 2 * row.filter((cell) => known.includes(cell)).length > known.length);
  if (head < 0) return { rows };
  const columns = rows[head] ?? [];
  return { columns: known.includes(columns[0] ?? '') ? ['', ...columns] : columns, rows: rows.slice(head + 1) };
}
