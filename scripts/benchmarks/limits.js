// Each request at or past a limit, on a fresh core.
import { EXTREMES } from '../../tests/support/extremes.js';
import { loadWatched, printTable, timed } from '../lib/measure.js';

const rows = [];
for (const [name, make] of EXTREMES) {
  const { lab, megabytes } = await loadWatched();
  const request = make();
  const [ms, reply] = timed(() => lab.request(request));
  rows.push([name.replaceAll('|', '\\|'), reply.error?.code ?? 'ok', `${ms.toFixed(0)} ms`, `${megabytes()} MB`]);
}
printTable(['Request', 'Reply', 'Time', 'Memory'], rows);
