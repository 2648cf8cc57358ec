// A thousand edits of PostgreSQL's grammar in one core, each with the requests that a keystroke causes.
import { loadWatched, needCorpus, postgresqlToEdit, printTable } from '../lib/measure.js';

needCorpus();
const REQUESTS = [{ op: 'analyze', sets: false }, { op: 'table', method: 'lalr1', count: 40 }, { op: 'highlight' }];
const REPORTED = [1, 10, 100, 1000];

const begun = postgresqlToEdit();
const { lab, megabytes } = await loadWatched();
const memory = [];
for (let edit = 1; edit <= REPORTED.at(-1); edit++) {
  const grammar = `${begun}${`typed${edit} `.repeat(1 + (edit % 7))};`;
  for (const request of REQUESTS) {
    const reply = lab.request({ ...request, grammar });
    if (!reply.ok) throw new Error(reply.error.message);
  }
  if (REPORTED.includes(edit)) memory.push(`${megabytes()} MB`);
}
printTable(['Edits', ...REPORTED], [['Memory', ...memory]]);
