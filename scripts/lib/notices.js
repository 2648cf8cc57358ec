import { readdirSync, readFileSync } from 'node:fs';

function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  const text = file ? readFileSync(`${folder}/${file}`, 'utf8') : `${license} License. ${author?.name ?? author ?? ''}`;
  const title = `${name} ${version}`;
  return `${title}\n${'='.repeat(title.length)}\n\n${text.trim()}\n`;
}

/** The licence of every package that one of the bundled files came from. */
export function noticesFor(inputs) {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const compiled = readFileSync(new URL('compiled-notices.txt', import.meta.url), 'utf8');
  return ['ParseLab includes the software below.\n', compiled, ...[...folders].sort().map(noticeOf)].join('\n\n');
}
