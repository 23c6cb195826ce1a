import { expect, test } from 'vitest';
import {
  PERMISSIONS,
  permissionsFor,
} from '../../apps/vault/src/access/permissions/permissions.ts';
import { codeIn, read, rowsOf } from './markdown.js';

const rows = rowsOf(read('docs/reference/access.md'), 'Permission');
const listedIn = (some) => some.flatMap(([names]) => codeIn(names)).sort();

test('the table has every permission, once', () => {
  expect(listedIn(rows)).toEqual([...PERMISSIONS].sort());
});

test.each(['public', 'private', 'management', 'session'])(
  'the table says what a %s key may hold',
  (type) => {
    const held = rows.filter(([, holders]) => holders.split(', ').includes(type));
    expect(listedIn(held)).toEqual(permissionsFor(type).sort());
  },
);
