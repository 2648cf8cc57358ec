// Faults that users of other tools have met, and the conventions of the field.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ask, METHODS, sorted, tableOf } from '../support/lab.js';

const classesOf = (grammar) => METHODS.filter((method) => ask('classify', grammar).classes[method]);
const statesOf = (grammar, method) => tableOf(grammar, method).rowCount;
const warningsOf = (grammar) =>
  ask('analyze', grammar).diagnostics.map(({ code, line, column }) => `${code} ${line}:${column}`);
const EXPRESSIONS = 'E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id';

test('a nullable body that is not empty', () => {
  const grammar = 'S -> X Y; X -> a | ε; Y -> b | ε';
  assert.ok(classesOf(grammar).includes('ll1'));
  assert.deepEqual(tableOf(grammar, 'll1').rows[0].cells, { a: ['p1'], b: ['p1'], $: ['p1'] });
});

test('ε does not leak into FIRST', () => {
  const { first, nullable } = ask('analyze', 'S -> O k; O -> m | ε');
  assert.deepEqual([sorted(first.S), nullable], [['k', 'm'], ['O']]);
});

test('left-recursive and nullable', () => {
  const grammar = 'S -> L end; L -> L x | ε';
  const { first, follow } = ask('analyze', grammar);
  assert.deepEqual(
    [sorted(first.S), sorted(follow.L)],
    [
      ['end', 'x'],
      ['end', 'x'],
    ],
  );
  assert.deepEqual(classesOf(grammar), ['lr0', 'slr1', 'lalr1', 'lr1']);
});

test('indirect left recursion, in either order of the rules', () => {
  for (const grammar of ['S -> T T | t; T -> S u', '%start S\nT -> S u; S -> t | T T']) {
    const { follow } = ask('analyze', grammar);
    assert.deepEqual(
      [sorted(follow.S), sorted(follow.T)],
      [
        ['$', 'u'],
        ['$', 't', 'u'],
      ],
    );
  }
});

test('look-aheads are not pooled within a state', () => {
  const grammar = 'S -> P x | Q y; P -> z; Q -> z';
  assert.deepEqual([statesOf(grammar, 'lalr1'), classesOf(grammar)], [7, ['slr1', 'lalr1', 'lr1']]);
});

test('look-aheads are not kept by target state', () => {
  const grammar = 'S -> p U x | q U y | p n y | q n x; U -> V; V -> n';
  assert.deepEqual(
    [statesOf(grammar, 'lalr1'), statesOf(grammar, 'lr1'), classesOf(grammar)],
    [13, 14, ['lalr1', 'lr1']],
  );
});

test('a conflict caused by merging', () => {
  const grammar = 'S -> m P x | m Q y | n P y | n Q x; P -> k; Q -> k';
  assert.deepEqual(tableOf(grammar, 'lalr1').conflicts, { cells: 2, shiftReduce: 0, reduceReduce: 2 });
  assert.deepEqual([statesOf(grammar, 'lalr1'), statesOf(grammar, 'lr1'), classesOf(grammar)], [13, 14, ['lr1']]);
});

test('a clash with accept', () => {
  assert.deepEqual(classesOf('S -> S | x'), []);
  assert.deepEqual(tableOf('S -> S | x', 'lr1').rows[1].cells, { $: ['acc', 'r1'] });
});

test('the same alternative twice', () => {
  const [conflict, ...others] = ask('conflicts', 'S -> x | x', { method: 'lalr1' }).conflicts;
  assert.deepEqual([conflict.kind, conflict.entries, others], ['reduce/reduce', ['r1', 'r2'], []]);
  assert.deepEqual(
    conflict.reasons.flatMap(({ items }) => items),
    [
      { rule: 1, dot: 1 },
      { rule: 2, dot: 1 },
    ],
  );
  assert.deepEqual(warningsOf('S -> x | x'), ['repeated-rule 1:10']);
});

test('%nonassoc leaves an error cell', () => {
  const grammar = '%nonassoc <\nE -> E < E | n';
  const table = tableOf(grammar, 'lalr1');
  assert.deepEqual(
    [table.conflicts.cells, table.rows[4].cells['<'], table.rows[4].setAside['<']],
    [0, ['err'], ['s3', 'r1']],
  );
  assert.ok(ask('parse', grammar, { method: 'lalr1', input: 'n < n' }).accepted);
  const { position, expected } = ask('parse', grammar, { method: 'lalr1', input: 'n < n < n' }).rejection;
  assert.deepEqual([position, expected], [3, ['$']]);
  assert.deepEqual(classesOf(grammar), []);
});

test('a mid-rule action makes a conflict', () => {
  const conflictsOf = (rule) =>
    ask('conflicts', `%token id x y\n%%\n${rule}`, { method: 'lalr1' }).conflicts.map(({ kind, symbol }) => [
      kind,
      symbol,
    ]);
  assert.deepEqual(conflictsOf('S: id {} x y | id x x;'), [['shift/reduce', 'x']]);
  assert.deepEqual(conflictsOf('S: id x y | id x x;'), []);
});

test('%prec settles nothing where the look-ahead has no precedence', () => {
  for (const grammar of ['%left APP\nT: v | T T %prec APP;', '%token v\n%left APP\n%%\nT: v | T T %prec APP;']) {
    const [conflict] = ask('conflicts', grammar, { method: 'lalr1' }).conflicts;
    assert.equal(conflict.symbol, 'v');
    assert.deepEqual(conflict.precedence, [
      { rule: 2, ruleSymbol: 'APP', ruleLevel: 0, tokenLevel: null, choice: null },
    ]);
  }
});

test('precedence and %prec decide the tree', () => {
  const grammar = '%left -\n%right ^\n%precedence NEG\nE -> E - E | E ^ E | - E %prec NEG | n';
  const appliedTo = (input) => ask('parse', grammar, { method: 'slr1', input }).applied;
  assert.deepEqual(appliedTo('n-n-n'), [4, 4, 1, 4, 1]);
  assert.deepEqual(appliedTo('n^n^n'), [4, 4, 4, 2, 2]);
  assert.deepEqual(appliedTo('-n^n'), [4, 3, 4, 2]);
  assert.deepEqual(ask('analyze', grammar).terminals, ['-', '^', 'n']);
  assert.equal(ask('conflicts', grammar, { method: 'slr1', settled: true }).conflictCount, 6);
});

test('a cyclic grammar answers under every method', () => {
  const grammar = 'S -> S S | x | ε';
  assert.deepEqual(warningsOf(grammar), ['cycle 1:1']);
  for (const method of METHODS) assert.ok(ask('parse', grammar, { method, input: 'x x x' }).stepCount < 50);
});

test('symbols that could collide stay distinct', () => {
  const grammar = `S: constructor '$' '|' '\\'' "S" __proto__ END;`;
  const { terminals, endMarker } = ask('analyze', grammar);
  assert.equal(new Set([...terminals, endMarker, 'S']).size, 9);
  assert.equal(statesOf(grammar, 'lalr1'), 9);
  assert.ok(ask('parse', grammar, { method: 'lalr1', input: "constructor $ | ' S __proto__ END" }).accepted);
  assert.ok(tableOf(grammar, 'lalr1').rows.some(({ cells }) => Object.hasOwn(cells, '__proto__')));
});

test('an augmented grammar is not augmented again', () => {
  const augmented = `E' -> E\n${EXPRESSIONS}`;
  for (const method of METHODS.slice(1))
    assert.deepEqual(tableOf(augmented, method).rows, tableOf(EXPRESSIONS, method).rows);
  const { addedRule, rules } = ask('analyze', augmented);
  assert.deepEqual([addedRule, rules[0].number, rules[0].lhs], [null, 0, "E'"]);
  assert.equal(ask('analyze', "S -> S' a\nS' -> b").addedRule.lhs, "S''");
  assert.equal(ask('analyze', "S' -> S\nS -> a S' | b").addedRule.lhs, "S''");
});

test('a written end marker is shifted', () => {
  const grammar = 'Start → E $\nE → plus E E | num';
  assert.equal(statesOf(grammar, 'lr0'), 7);
  for (const method of METHODS) {
    for (const input of ['plus num num', 'plus num num $'])
      assert.ok(ask('parse', grammar, { method, input }).accepted, method);
    assert.deepEqual(ask('parse', grammar, { method, input: 'num num' }).rejection.expected, ['$']);
  }
});

test('$ anywhere else is an ordinary terminal', () => {
  const { terminals, endMarker } = ask('analyze', 'S -> $ S | a');
  assert.deepEqual([terminals, endMarker], [['$', 'a'], '⊣']);
  assert.ok(ask('parse', 'S -> $ S | a', { method: 'll1', input: '$ $ a' }).accepted);
});

test('useless symbols and cycles are warned of at their first rule', () => {
  assert.deepEqual(warningsOf('S -> a | B\nB -> B b\n  C -> c'), ['unproductive 2:1', 'unreachable 3:3']);
  assert.deepEqual(warningsOf('S -> A | s\nA -> B N\nB -> A | b\nN -> ε'), ['cycle 2:1']);
  assert.deepEqual(warningsOf('S -> a | B C\nB -> B b\nC -> c'), ['unproductive 2:1', 'unreachable 3:1']);
});

test('classify needs no canonical automaton where LALR settles the answer', () => {
  // Each has 12 LR(0) states or fewer, and more canonical ones.
  assert.ok(ask('classify', EXPRESSIONS, { maxStates: 12 }).classes.lr1);
  assert.ok(!ask('classify', 'E -> E + E | ( E ) | id', { maxStates: 12 }).classes.lr1);
});
