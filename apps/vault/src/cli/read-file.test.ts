import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { temporaryFolder } from '../../test/support/fixtures.js';
import { materialIn } from './key-material.js';
import { readJsonObject } from './read-file.js';

const FORMAT = { char_set: [['가', '힣']] };
const TEXT = `${JSON.stringify(FORMAT, null, 2)}\n`.replaceAll('\n', '\r\n');

function read(content) {
  const file = join(temporaryFolder(), 'format.json');
  writeFileSync(file, content);
  return readJsonObject(file);
}

it.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le'])('reads JSON in %s', async (encoding) => {
  for (const addBOM of [true, false]) {
    expect(await read(iconv.encode(TEXT, encoding, { addBOM }))).toEqual(FORMAT);
  }
});

it('composes what an editor decomposed, and leaves escapes and lone characters', async () => {
  expect(await read(TEXT.normalize('NFD'))).toEqual(FORMAT);
  expect(await read('{ "e\\u0301": "\uF900" }')).toEqual({ 'e\u0301': '\uF900' });
});

it.each([
  ['line 4: This is not Unicode', iconv.encode(TEXT, 'euc-kr')],
  ['line 3: This is not JSON', '{\n"a": 1,\n}'],
  ['This is not JSON', ''],
  ['must be a JSON object', '[]'],
])('refuses a file with "%s"', async (words, content) => {
  await expect(read(content)).rejects.toThrow(words);
});

it('reads key material as it is saved, and never guesses between hex and base64', () => {
  const key = Buffer.from('fbff00112233445566778899aabbccdd', 'hex');
  const [base64, hex] = [key.toString('base64'), key.toString('hex')];
  const saved = [
    [Buffer.from(`\uFEFF${base64}\r\n`, 'utf16le')],
    [Buffer.from(key.toString('base64url'))],
    [Buffer.from(`${hex.toUpperCase().replace(/.{8}/g, '$& ')}\n`), 'hex'],
    [key, 'raw'],
  ];
  for (const [bytes, encoding] of saved) expect(materialIn(bytes, encoding)).toBe(base64);
  expect(() => materialIn(Buffer.from(hex))).toThrow('hex or base64');
  expect(() => materialIn(key)).toThrow('not in base64');
  expect(() => materialIn(Buffer.from(base64), 'hex')).toThrow('not in hex');
});
