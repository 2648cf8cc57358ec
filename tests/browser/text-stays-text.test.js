import assert from 'node:assert/strict';
import { test } from 'node:test';
import { XMLValidator } from 'fast-xml-parser';
import { asked, eventually, openPage, press, sees } from '../support/page.js';

const TAG = '<img src=x onerror=hit()>';
const GRAMMAR = `S -> S "${TAG}" S | "</svg><b>&lt;" | constructor | __proto__ | Unknown`;
const INPUT = `constructor "${TAG}" __proto__ "${TAG}" constructor`.replaceAll('"', '');

async function downloaded(page) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Download')]);
  return Buffer.concat(await (await download.createReadStream()).toArray());
}

test('a symbol that looks like HTML is text in every view', async () => {
  const page = await openPage({ grammar: GRAMMAR, input: INPUT, symbol: TAG });
  await sees(page, 'Accepted');
  for (const tab of await page.getByRole('tab').all()) {
    await tab.click();
    await eventually(() => page.locator('.view').textContent(), /<img src=x onerror=hit/);
    assert.equal(await page.locator('img, svg b').count(), 0);
  }
  assert.ok(!asked.some((path) => path.endsWith('/x')));
});

test('exported pictures are sound files, and hold that symbol as text', async () => {
  const page = await openPage({ grammar: GRAMMAR, input: INPUT });
  await sees(page, 'Accepted');
  await press(page, 'Export');
  assert.match((await downloaded(page)).toString(), /\\begin\{tabular\}/);
  for (const subject of ['Automaton', 'Tree']) {
    await page.getByRole('dialog').getByRole('button', { name: subject }).click();
    await press(page, 'SVG');
    const svg = (await downloaded(page)).toString();
    assert.equal(XMLValidator.validate(svg), true);
    assert.match(svg, /&lt;img src=x/);
    assert.doesNotMatch(svg, /<img|<b>|var\(/);
    await press(page, 'PNG');
    assert.equal((await downloaded(page)).toString('latin1', 1, 4), 'PNG');
  }
});
