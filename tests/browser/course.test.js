// Transformations, the parsers without an LL or LR table, and recovery.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { EXPRESSIONS } from '../support/extremes.js';
import {
  assertAccessible,
  eventually,
  grammarOf,
  openPage,
  press,
  replaceGrammar,
  sees,
  showView,
} from '../support/page.js';

test('a transformation is offered at its conflict, applied and undone', async () => {
  const page = await openPage({ grammar: 'L -> L , id | id', method: 'll1', view: 'conflicts' });
  await press(page, 'Remove left recursion');
  await press(page, 'Apply');
  await eventually(() => grammarOf(page), "L -> id L'\nL' -> , id L' | ε\n");
  await press(page, 'Undo');
  await eventually(() => grammarOf(page), 'L -> L , id | id');
  await assertAccessible(page);
});

test('operator precedence, and a matrix with no grammar', async () => {
  const page = await openPage({ grammar: EXPRESSIONS, method: 'precedence', input: 'id + id' });
  await press(page, '+ ⋖ *');
  await sees(page, /is in LEADING\(T\)/);
  await assertAccessible(page);
  await showView(page, 'Parse');
  await eventually(() => page.locator('.trace').textContent(), /\$\s+⋖ F\s+\+\s+F\s+⋗/);
  const alone = await openPage({ grammar: '', view: 'matrix', matrix: 'a b\na > <\nb < >' });
  await sees(alone, 'There are no precedence functions');
  await eventually(() => alone.locator('.edge.faulty').count(), 4);
});

test('a sentence that the table loses has its trees under the general parser', async () => {
  const page = await openPage({ grammar: 'S -> A a b | B a c | B a c\nA -> x\nB -> x', input: 'x a c', step: 'last' });
  await press(page, 'Show its tree');
  await sees(page, 'The input has 2 trees');
  await press(page, 'Next tree');
  await sees(page, 'Tree 2');
  await assertAccessible(page);
});

test('backtracking, recovery and the other ways to tell a parse', async () => {
  await sees(
    await openPage({ grammar: 'S → cAd\nA → ab | a', method: 'backtrack', view: 'parse', input: 'cad', step: 5 }),
    /b is wanted, but d is next/,
  );
  const page = await openPage({ grammar: EXPRESSIONS, view: 'parse', input: '( id' });
  await page.getByRole('combobox', { name: 'At an error' }).selectOption('repair');
  await sees(page, /insert \)/);
  await page.getByRole('combobox', { name: 'Show' }).selectOption('push-back');
  await eventually(() => page.locator('.trace tbody tr').nth(4).innerText(), /F \) \$\s+shift 3/);
});

test('test inputs are checked again after an edit, and survive a reload', async () => {
  const page = await openPage({ grammar: 'S -> a S | b', view: 'inputs' });
  await page.getByRole('textbox', { name: 'Must be accepted' }).fill('a b\nb');
  const marks = () => page.locator('figure li > span:first-child').allTextContents();
  await eventually(marks, ['✓', '✓']);
  await replaceGrammar(page, 'S -> a b');
  await page.reload();
  await eventually(marks, ['✓', '✗']);
  assert.equal(await grammarOf(page), 'S -> a b');
});
