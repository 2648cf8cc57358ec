import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { isProductive } from '../oracles/definitions.js';
import { recognise } from '../oracles/recogniser.js';
import { EXPRESSIONS } from '../support/extremes.js';
import { folderWith } from '../support/folders.js';
import { ask, tableOf } from '../support/lab.js';
import { randomGrammars, seeded } from '../support/random.js';

const PREDICTIVE = "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | id";
const errorsOf = (grammar, method, recovery, input) =>
  ask('parse', grammar, { method, recovery, input }).errors.map(
    ({ position, recovery }) => `${position}: ${recovery.text}`,
  );

test("LL(1) panic mode follows the Dragon book's example", () => {
  assert.deepEqual(errorsOf(PREDICTIVE, 'll1', 'panic', ') id * + id'), ['0: skip )', '3: pop F']);
  const { cells } = ask('table', PREDICTIVE, { method: 'll1', synch: true }).rows.at(-1);
  assert.deepEqual(
    Object.keys(cells).filter((symbol) => cells[symbol][0] === 'synch'),
    ['+', '*', ')', '$'],
  );
});

test('panic mode and repair report every error', () => {
  assert.deepEqual(
    errorsOf(EXPRESSIONS, 'lalr1', 'panic', 'id + * id + id + id )').map((error) => error.split(':')[0]),
    ['2', '8'],
  );
  for (const [grammar, method] of [
    [EXPRESSIONS, 'slr1'],
    [PREDICTIVE, 'll1'],
  ]) {
    assert.deepEqual(errorsOf(grammar, method, 'repair', '( id + id'), ['4: insert )']);
    assert.deepEqual(errorsOf(grammar, method, 'repair', 'id ) + id + id + * id'), ['1: skip )', '7: insert id']);
    assert.deepEqual(errorsOf(grammar, method, 'repair', 'id + id'), []);
  }
});

test('on random inputs the first error is where the recogniser says, and a repair gives a sentence', () => {
  for (const { rules, grammar, random } of randomGrammars(300, isProductive)) {
    const method = random.pick(['ll1', 'slr1', 'lalr1']);
    const tokens = random.list(0, 8, () => random.pick([...'abc']));
    for (const recovery of ['panic', 'repair']) {
      const { accepted, errors, tree } = ask('parse', grammar, { method, recovery, input: tokens.join(' ') });
      if (tableOf(grammar, method).conflicts.cells > 0) continue;
      const expected = recognise(rules, tokens);
      assert.deepEqual(
        [accepted, errors[0]?.position],
        [expected.accepted, expected.accepted ? undefined : expected.position],
        grammar,
      );
      const leaves = tree.symbol.map((symbol) => tree.names[symbol]).filter((name) => /[abc]/.test(name));
      if (recovery === 'repair') assert.ok(recognise(rules, leaves).accepted, `${tokens}\n${grammar}`);
    }
  }
});

for (const ending of ['', 'yyerrok;']) {
  test(`the error token acts as in a parser that Bison built${ending && ', with yyerrok'}`, () => {
    const bodies = [
      'list: stmt',
      'list: list stmt',
      "stmt: sum ';'",
      "stmt: error ';'",
      "stmt: '{' list '}'",
      "sum: sum '+' atom",
      'sum: atom',
      "atom: 'n'",
      "atom: '(' sum ')'",
      "atom: '(' error ')'",
    ];
    const grammar = `%{
      #include <iostream>
      static std::string line; static size_t next;
      int yylex() { return next++ < line.size() ? line[next - 1] : 0; }
      void yyerror(const char*) { std::cout << " error" << next - 1; }
      %}\n%%\n${bodies.map((rule, at) => `${rule} { std::cout << " r${at + 1}"; ${rule.includes('error') ? ending : ''} };`).join('\n')}\n%%
      int main() { while (next = 0, getline(std::cin, line)) std::cout << (yyparse() ? " err\\n" : " acc\\n"); }`;
    const cwd = folderWith({ 'g.y': grammar });
    execFileSync('sh', ['-c', 'bison -o g.cpp g.y && g++ g.cpp -o g'], { cwd });
    const random = seeded(1);
    const inputs = random.list(400, 400, () =>
      random.list(0, 6, () => random.pick(['n;', 'n+n;', '(n);', '{n;}', ...'n+;(){}'])).join(''),
    );
    const expected = execFileSync('./g', { cwd, input: `${inputs.join('\n')}\n`, encoding: 'utf8' }).split('\n');
    for (const [at, input] of inputs.entries()) {
      const { steps, errors } = ask('parse', grammar, { method: 'lalr1', recovery: 'error-token', input, count: 1000 });
      const events = steps.flatMap(({ action }, step) => [
        ...errors.filter((error) => error.step === step).map(({ position }) => `error${position}`),
        ...(/^(r\d+|acc|err)$/.test(action) ? [action] : []),
      ]);
      assert.equal(events.join(' '), expected[at].trim(), input);
    }
  });
}
