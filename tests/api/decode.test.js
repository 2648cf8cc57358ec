import assert from 'node:assert/strict';
import { test } from 'node:test';
import { decodeFile } from '../../dist/index.js';

const TEXT = 'S → é 𝑎\n | ε\n';
const utf16le = (text) => Buffer.from(text, 'utf16le');

test('UTF-8 and UTF-16, with or without a mark, under any line ends', () => {
  for (const mark of ['', '\ufeff']) {
    for (const end of ['\n', '\r\n', '\r']) {
      const text = mark + TEXT.replaceAll('\n', end);
      assert.deepEqual(decodeFile(Buffer.from(text)), { text: TEXT, encoding: 'utf-8' });
      assert.deepEqual(decodeFile(utf16le(text)), { text: TEXT, encoding: 'utf-16le' });
      assert.deepEqual(decodeFile(utf16le(text).swap16()), { text: TEXT, encoding: 'utf-16be' });
    }
  }
});

test('Windows-1252 is a guess, and says so', () => {
  const { text, note } = decodeFile(Buffer.from('E\x92 \x96> \x93\xe9\x94', 'latin1'));
  assert.equal(text, 'E’ –> “é”');
  assert.match(note, /Windows-1252/);
});

test('damaged UTF-8 is not taken for Windows-1252', () => {
  const { text, note } = decodeFile(Buffer.concat([Buffer.from('S → a '), Buffer.from([0xce])]));
  assert.equal(text, 'S → a \ufffd');
  assert.match(note, /broken UTF-8/);
});
