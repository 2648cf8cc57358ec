// Verdicts on all of awk's conflicts, beside Bison's search for counterexamples, which takes minutes.
import { spawnSync } from 'node:child_process';
import { folderWith } from '../../tests/support/folders.js';
import { readCorpus } from '../../tests/support/lab.js';
import { loadWatched, needCorpus, printTable, timed } from '../lib/measure.js';

needCorpus();
const grammar = readCorpus('awk.y');
const { lab } = await loadWatched();
const [ours, { conflicts }] = timed(() => lab.request({ op: 'conflicts', grammar, method: 'lalr1' }));
const options = { cwd: folderWith({ 'g.y': grammar }), encoding: 'utf8', env: { ...process.env, LC_ALL: 'C' } };
const [bison, { stderr }] = timed(() => spawnSync('bison', ['-Wcounterexamples', 'g.y'], options));
const count = (pattern) => stderr.match(pattern)?.length ?? 0;
printTable(
  ['Tool', 'Proved ambiguous', 'Time'],
  [
    [
      'ParseLab',
      `${conflicts.filter(({ verdict }) => verdict === 'ambiguous').length} of ${conflicts.length} cells`,
      `${ours.toFixed(0)} ms`,
    ],
    ['Bison', `${count(/^ {2}Example:/gm)} of ${count(/conflict on token/g)} reports`, `${bison.toFixed(0)} ms`],
  ],
);
console.log(`\nParseLab is ${(bison / ours).toFixed(0)} times as fast.`);
