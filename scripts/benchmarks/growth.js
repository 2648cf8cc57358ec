// The same work at two sizes. Time and memory should grow as the table or the trace does.
import { loadWatched, median, printTable, timed } from '../lib/measure.js';

const times = (count, make, separator) => Array.from({ length: count }, (_, index) => make(index)).join(separator);

const JSON_GRAMMAR = `value -> object | array | string | num | true | false | null
object -> { } | { members }
members -> pair | members , pair
pair -> string : value
array -> [ ] | [ values ]
values -> value | values , value`;
const JSON_LEXER = String.raw`%%
\"([^"\\]|\\.)*\"  return STRING;
-?[0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?  return NUM;
true  return TRUE;
false  return FALSE;
null  return NULL;
[ \t\n]+  ;
.  return yytext[0];`;
const json = (records) =>
  JSON.stringify(Array.from({ length: records }, (_, id) => ({ id, name: `é "${id}"`, tags: [true, null, id / 8] })));

// Statements that are told apart by a string of digits, so the table gains rows and no columns.
const statements = (count) =>
  `S -> ${times(count, (i) => `A${i}`, ' | ')}
${times(count, (i) => `A${i} -> ${[...String(i)].join(' ')} ( E ) | ${[...String(i)].join(' ')} = E ! B${i % 9}`, '\n')}
${times(9, (i) => `B${i} -> E | ε`, '\n')}
E -> E + T | T
T -> T * id | id`;

const WORK = [
  ['A generated grammar, LALR(1)', 'rowCount', 1000, (size) => ({ op: 'table', grammar: statements(size), count: 0 })],
  [
    'An input of terminals',
    'stepCount',
    10_000,
    (size) => ({
      op: 'parse',
      grammar: statements(1),
      input: `0 ( ${times(size, () => 'id * id', ' + ')} )`,
      brief: true,
    }),
  ],
  [
    'JSON, scanned and parsed',
    'stepCount',
    4000,
    (size) => ({ op: 'parse', grammar: JSON_GRAMMAR, lexer: JSON_LEXER, input: json(size), brief: true }),
  ],
];

async function measure(request, counted) {
  const { lab, megabytes } = await loadWatched();
  const runs = Array.from({ length: 9 }, (_, round) => {
    // A new text each time, so that the cache never answers.
    const text = JSON.stringify({ ...request, method: 'lalr1', grammar: request.grammar + '\n'.repeat(round) });
    return timed(() => JSON.parse(lab.requestText(text)));
  });
  const reply = runs[0][1];
  if (!reply.ok || reply.accepted === false) throw new Error(JSON.stringify(reply.error ?? reply.rejection));
  return { size: reply[counted], ms: median(runs.map(([ms]) => ms)), memory: megabytes() };
}

const rows = [];
for (const [name, counted, size, make] of WORK) {
  const [small, large] = [await measure(make(size), counted), await measure(make(10 * size), counted)];
  const growth = (field, unit) =>
    `${small[field].toFixed(0)} → ${large[field].toFixed(0)}${unit} (${(large[field] / small[field]).toFixed(1)}×)`;
  rows.push([name, growth('size', ''), growth('ms', ' ms'), growth('memory', ' MB')]);
}
printTable(['Work', 'States or steps', 'Time', 'Memory'], rows);
