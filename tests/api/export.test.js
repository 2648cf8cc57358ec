import assert from 'node:assert/strict';
import { test } from 'node:test';
import { instance } from '@viz-js/viz';
import { parse as parseCsv } from 'csv-parse/sync';
import { XMLParser } from 'fast-xml-parser';
import { marked } from 'marked';
import { ask, refusal, sorted } from '../support/lab.js';

const SMALL = 'S -> a S | ε';
const NAMES = [
  '=',
  '+',
  '-',
  '$x$',
  '_a_',
  '|',
  '"',
  '<',
  '\\',
  '@',
  '=1+1',
  '<img src=x onerror=y>',
  '[a](b)',
  '&amp;',
  '\\N',
  'a,b',
  '`c`',
  'www.a.com',
  '"];x',
];
const HOSTILE = `S -> ${NAMES.map((name) => `'${name.replaceAll('\\', '\\\\')}'`).join(' ')}`;
const exported = (grammar, format, fields) => ask('export', grammar, { format, method: 'slr1', ...fields }).text;

test('tables, sets and traces are laid out as in books', () => {
  assert.equal(exported(SMALL, 'csv'), 'State,a,$,S\r\n0,s2,r2,1\r\n1,,acc,\r\n2,s2,r2,3\r\n3,,r1,\r\n');
  assert.equal(exported(SMALL, 'csv', { method: 'll1' }), 'Nonterminal,a,$\r\nS,S → a S,S → ε\r\n');
  assert.equal(exported(SMALL, 'markdown', { what: 'sets' }).split('\n')[2], '| S | yes | a ε | \\$ |');
  assert.deepEqual(parseCsv(exported(SMALL, 'csv', { what: 'trace', input: 'a' })).slice(1), [
    ['1', '0', 'a $', 'shift 2'],
    ['2', '0 a 2', '$', 'reduce by S → ε'],
    ['3', '0 a 2 S 3', '$', 'reduce by S → a S'],
    ['4', '0 S 1', '$', 'accept'],
  ]);
  assert.equal(
    exported(SMALL, 'forest', { input: 'a' }).replace(/^%.*|\s+/g, ''),
    String.raw`\begin{forest}[{\textit{S}}[{\texttt{a}}][{\textit{S}}[{$\varepsilon$}]]]\end{forest}`,
  );
});

test('a conflict and what precedence set aside both show', () => {
  assert.match(exported('E -> E + E | n', 'csv'), /s3\/r1/);
  assert.match(exported('%left +\nE -> E + E | n', 'csv'), /r1 \[s3\]/);
});

test('no CSV cell is a formula', () => {
  const [header] = parseCsv(exported(HOSTILE, 'csv'));
  assert.deepEqual(
    header.slice(1, -2).map((cell) => cell.replace(/^'/, '')),
    NAMES,
  );
  for (const what of ['table', 'sets', 'trace']) {
    for (const cell of parseCsv(exported(HOSTILE, 'csv', { what, input: NAMES.join(' ') })).flat())
      assert.doesNotMatch(cell, /^[=+@-]/);
  }
});

test('names stay text in Markdown', () => {
  const cells = [...marked.parse(exported(HOSTILE, 'markdown')).matchAll(/<th .*?>(.*)<\/th>/g)].map(
    (match) => match[1],
  );
  const escaped = (name) =>
    name.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');
  assert.deepEqual(cells.slice(1, -2), NAMES.map(escaped));
});

test('names stay text in DOT', async () => {
  const viz = await instance();
  const parser = new XMLParser({ htmlEntities: true, parseTagValue: false });
  const drawn = (dot, kind) =>
    [
      ...viz.renderString(dot, { format: 'svg' }).matchAll(new RegExp(`class="${kind}">.*?(<text.*?</text>)`, 'gs')),
    ].map((match) => parser.parse(match[1]).text);
  assert.deepEqual(sorted(drawn(exported(HOSTILE, 'dot'), 'edge')), sorted(['S', ...NAMES]));
  assert.deepEqual(drawn(exported(HOSTILE, 'dot', { what: 'tree', input: NAMES.join(' ') }), 'node'), ['S', ...NAMES]);
});

test('names bring no command or special character into LaTeX', () => {
  const grammar = String.raw`S -> '\\input{x}' '%' '&' '#' '^^5c' '~' '_' '}' '$' | <a_b'>
<a_b'> -> ε`;
  for (const [format, what] of [
    ['latex', 'table'],
    ['latex', 'sets'],
    ['latex', 'trace'],
    ['latex', 'grammar'],
    ['tikz', 'automaton'],
    ['forest', 'tree'],
  ]) {
    const text = exported(grammar, format, { what, input: '' })
      .replace(/^%.*/, '')
      .replace(/\$I_\{\d+\}\$/g, '');
    assert.doesNotMatch(text, /\\input|(?<!\\)[%#]|[\^~_]/, what);
    assert.equal(text.split('{').length, text.split('}').length, what);
  }
});

test('a format that does not suit the subject names those that do', () => {
  assert.match(
    refusal('bad-request', 'export', SMALL, { what: 'sets', format: 'dot' }).error.message,
    /latex, markdown, csv/,
  );
  assert.match(refusal('bad-request', 'export', 'S -> S a', { format: 'yacc' }).error.message, /derives no sentence/);
});
