import assert from 'node:assert/strict';
import { test } from 'node:test';
import { applyFix, ask, sorted } from '../support/lab.js';

const EXPRESSIONS = 'E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id';
const PREDICTIVE = "E -> T E'\nE' -> + T E' | ε\nT -> id";
const tokensOf = (grammar, input) => ask('parse', grammar, { method: 'lalr1', input }).steps[0].input.slice(0, -1);

test("the Dragon book's SLR parse of id*id+id", () => {
  const { steps } = ask('parse', EXPRESSIONS, { method: 'slr1', input: 'id*id+id' });
  assert.equal(steps.map(({ action }) => action).join(' '), 's5 r6 r4 s7 s5 r6 r3 r2 s6 s5 r6 r4 r1 acc');
  assert.deepEqual(steps[6], {
    stack: ['T', '*', 'F'],
    hidden: 0,
    states: [0, 2, 7, 10],
    position: 3,
    input: ['+', 'id', '$'],
    action: 'r3',
    cell: { row: '10', symbol: '+' },
    handle: 3,
    goto: 2,
  });
});

test('a predictive parse', () => {
  const { steps } = ask('parse', PREDICTIVE, { method: 'll1', input: 'id' });
  assert.deepEqual(
    steps.map(({ stack, input, action }) => `${stack.join(' ')} / ${input.join(' ')} / ${action}`),
    ['$ E / id $ / p1', "$ E' T / id $ / p4", "$ E' id / id $ / match", "$ E' / $ / p3", '$ / $ / acc'],
  );
});

test('the tree tells when each node is on the stack', () => {
  const { tree } = ask('parse', 'S -> a S | ε', { method: 'slr1', input: 'a', timeline: true });
  assert.deepEqual(tree, {
    names: ['S', 'a'],
    symbol: [0, 1, 0],
    parent: [-1, 0, 0],
    rule: [1, -1, 2],
    pushed: [3, 1, 2],
    popped: [-1, 3, 3],
  });
});

test('derivations come in either order', () => {
  const formsOf = (fields) =>
    ask('derivation', 'S -> A B\nA -> a\nB -> b', { input: 'a b', ...fields }).steps.map(({ before, rule, after }) =>
      [...before, rule, ...after].join(' '),
    );
  assert.deepEqual(formsOf({ method: 'lalr1' }), ['1', 'A 3', '2 b']);
  assert.deepEqual(formsOf({ method: 'll1' }), ['1', '2 B', 'a 3']);
  assert.deepEqual(formsOf({ method: 'lalr1', order: 'leftmost', from: 2 }), ['a 3']);
});

test('a rejection lists what can come next, not the row where the error showed', () => {
  for (const method of ['slr1', 'lalr1', 'lr1']) {
    const { position, expected } = ask('parse', EXPRESSIONS, { method, input: 'id )' }).rejection;
    assert.deepEqual([position, sorted(expected)], [1, ['$', '*', '+']]);
  }
});

test("a conflict takes Yacc's default unless a choice is given", () => {
  const parse = (choices) => ask('parse', 'E -> E + E | n', { method: 'lalr1', input: 'n+n+n', choices });
  const byDefault = parse();
  const [step] = byDefault.conflictSteps;
  assert.deepEqual(
    [byDefault.steps[step].options, byDefault.applied],
    [
      ['s3', 'r1'],
      [2, 2, 2, 1, 1],
    ],
  );
  assert.deepEqual(parse([{ step, entry: 'r1' }]).applied, [2, 2, 1, 2, 1]);
  assert.deepEqual(parse([{ step, entry: 'r2' }]).applied, byDefault.applied);
});

test('a parser that would never read on stops and names the rule', () => {
  const expanding = ask('parse', EXPRESSIONS, { method: 'll1', input: 'id' });
  assert.deepEqual([expanding.accepted, expanding.loop.rule, expanding.stepCount], [false, 1, 3]);
  assert.match(expanding.loop.message, /expand by rule 1, E → E \+ T/);
  assert.equal(ask('parse', 'S -> A S b | c\nA -> ε', { method: 'lr0', input: 'b' }).loop.rule, 3);
  assert.equal(ask('parse', '%start S\nA -> A | x\nS -> A', { method: 'lalr1', input: 'x' }).loop.rule, 1);
  assert.ok(ask('parse', '%token END 0\n%%\ns: t; t: END t | "x";', { method: 'lalr1', input: '' }).loop);
});

test('choices lead a predictive parser out of left recursion', () => {
  const choices = [{ step: 1, entry: 'p2' }];
  assert.ok(ask('parse', 'L -> L x | y', { method: 'll1', input: 'y x', choices }).accepted);
});

test('an input is split into terminals, backing up where it must', () => {
  assert.deepEqual(tokensOf('%symbols words\nS -> a | aa | ab', 'aab aa'), ['a', 'ab', 'aa']);
  assert.deepEqual(tokensOf('S -> < | <= | = | "end if"', '<=< = end if'), ['<=', '<', '=', 'end if']);
  assert.deepEqual(tokensOf(EXPRESSIONS, '（𝑖𝑑\u00a0∗ id）$'), ['(', 'id', '*', 'id', ')']);
  assert.deepEqual(tokensOf('S -> a S | ε', 'ε'), []);
  assert.deepEqual(tokensOf(`%token EQ "=="\n%%\ns: '+' EQ '\\n';`, `+ '+' EQ == "==" \\n`), [
    "'+'",
    "'+'",
    '"=="',
    '"=="',
    '"=="',
    "'\\n'",
  ]);
});

test('an unknown token is named, with the nearest terminal', () => {
  const input = 'on + off';
  const { accepted, rejection, diagnostics } = ask('parse', 'E -> E + T | T\nT -> on | of', { method: 'lalr1', input });
  assert.deepEqual([accepted, rejection.position, rejection.found], [false, 2, 'off']);
  assert.deepEqual([diagnostics[0].source, diagnostics[0].column], ['input', 6]);
  assert.match(diagnostics[0].message, /“off” is not a terminal.*nearest terminal is “of”/);
  assert.equal(applyFix(input, diagnostics[0].fixes[0]), 'on + of');
  assert.match(ask('parse', EXPRESSIONS, { method: 'lalr1', input: 'T' }).diagnostics[0].message, /nonterminal/);
  assert.equal(ask('parse', EXPRESSIONS, { method: 'lalr1', input: 'id $ + id' }).accepted, false);
});
