// Runs Bison and reads its report into the shapes of our replies.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { XMLParser } from 'fast-xml-parser';

const LISTS = ['rule', 'symbol', 'state', 'transition', 'reduction', 'error', 'terminal', 'nonterminal'];
const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: '',
  parseTagValue: false,
  trimValues: false,
  isArray: (name, _path, _isLeaf, isAttribute) => !isAttribute && LISTS.includes(name),
});

function rowOf({ number, actions }, endMarker) {
  const cells = new Map();
  const add = (symbol, entry) => cells.set(symbol, [...(cells.get(symbol) ?? []), entry]);
  for (const { type, symbol, state } of actions.transitions.transition ?? [])
    add(symbol, `${type === 'goto' ? 'g' : 's'}${state}`);
  for (const { symbol } of actions.errors.error ?? []) add(symbol, 'err');
  for (const { symbol, rule } of actions.reductions.reduction ?? []) {
    if (rule === 'accept') add(endMarker, 'acc');
    else add(symbol, `r${rule}`);
  }
  // Bison lists the one reduction that an error overrules, and counts no conflict for it.
  for (const [symbol, entries] of cells) if (entries[0] === 'err' && entries.length === 2) cells.set(symbol, ['err']);
  return { name: number, cells: Object.fromEntries(cells) };
}

/** Undefined if Bison refuses the grammar. */
export function runBison(grammar, type = 'lalr') {
  const folder = mkdtempSync(join(tmpdir(), 'parselab-'));
  try {
    writeFileSync(join(folder, 'g.y'), grammar);
    const flags = ['-Wnone', '-v', '--xml=g.xml', `-Flr.type=${type}`, '-Flr.default-reduction=accepting', 'g.y'];
    const { error, stderr } = spawnSync('bison', flags, {
      cwd: folder,
      encoding: 'utf8',
      env: { ...process.env, LC_ALL: 'C.UTF-8' },
    });
    if (error) throw error;
    if (/error:/.test(stderr)) return undefined;

    const report = parser.parse(readFileSync(join(folder, 'g.xml'), 'utf8'))['bison-xml-report'];
    const output = readFileSync(join(folder, 'g.output'), 'utf8');
    const total = (kind) =>
      [...output.matchAll(new RegExp(`^State \\d+ conflicts:.*?(\\d+) ${kind}`, 'gm'))].reduce(
        (sum, match) => sum + Number(match[1]),
        0,
      );
    const terminals = report.grammar.terminals.terminal
      .sort((a, b) => a['symbol-number'] - b['symbol-number'])
      .map(({ name }) => name);
    return {
      terminals,
      nonterminals: report.grammar.nonterminals.nonterminal.map(({ name }) => name),
      rules: report.grammar.rules.rule.slice(1).map(({ lhs, rhs }) => [lhs, ...(rhs.symbol ?? [])]),
      rows: report.automaton.state.map((state) => rowOf(state, terminals[0])),
      shiftReduce: total('shift/reduce'),
      reduceReduce: total('reduce/reduce'),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
