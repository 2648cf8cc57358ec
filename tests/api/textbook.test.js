import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ask, METHODS, readData, rulesOf, sorted, sortedValues, tableOf } from '../support/lab.js';

const comparable = (rows) => rows.map(({ name, cells }) => ({ name, cells: sortedValues(cells) }));

for (const expected of readData('textbook-grammars.json')) {
  const grammar = expected.spaced;

  test(`${expected.name}: sets, tables and sentences`, () => {
    const { nullable, first, follow } = ask('analyze', grammar);
    assert.deepEqual(sorted(nullable), sorted(expected.nullable));
    assert.deepEqual(sortedValues(first), sortedValues(expected.first));
    assert.deepEqual(sortedValues(follow), sortedValues(expected.follow));

    const { classes } = ask('classify', grammar);
    for (const method of METHODS) {
      const { conflictCells, rows } = expected.tables[method];
      const table = tableOf(grammar, method);
      assert.deepEqual(comparable(table.rows), comparable(rows), method);
      assert.equal(table.conflicts.cells, conflictCells, method);
      assert.equal(ask('conflicts', grammar, { method }).conflicts.length, conflictCells, method);
      assert.equal(classes[method], conflictCells === 0, method);
      if (conflictCells > 0) continue;
      for (const input of expected.inLanguage) assert.ok(ask('parse', grammar, { method, input }).accepted, input);
      for (const input of expected.notInLanguage) assert.ok(!ask('parse', grammar, { method, input }).accepted, input);
    }
  });

  test(`${expected.name}: the printed text has the same rules`, () => {
    const spacedRules = grammar.split('\n').flatMap((line) => {
      const [lhs, bodies] = line.split(' -> ');
      return bodies.split(' | ').map((body) => [lhs, ...(body === 'ε' ? [] : body.split(' '))]);
    });
    assert.deepEqual(rulesOf(grammar), spacedRules);
    assert.deepEqual(rulesOf(expected.printed), spacedRules);
    for (const text of [grammar, expected.printed]) {
      assert.deepEqual(
        ask('analyze', text).diagnostics.filter(({ code }) => code !== 'cycle'),
        [],
      );
    }
  });
}
