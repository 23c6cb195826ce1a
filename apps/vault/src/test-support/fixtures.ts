import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { Assets } from '../frames/assets.js';

export const NUMBER = '4000056655665556';
export const CARD = { number: NUMBER, expiration_month: 12, expiration_year: 2030, cvc: '737' };
export const CARD_REQUEST = { type: 'card', data: CARD };
export const SHOP_ORIGIN = 'https://shop.example.com';

export const ASSETS: Assets = {
  version: '1.2.3',
  elements: '(() => "elements")();',
  field: '(() => "field")();',
  text: '(() => "text </SCRIPT><!-- <script>")();\r\n',
  coordinator: '(() => "coordinator")();',
};

/** A folder that is removed when the test ends. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'cloister-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Every byte of the database's files in `folder`, its write-ahead log included. */
export function databaseBytes(folder: string): Buffer {
  const files = readdirSync(folder).filter((name) => name.startsWith('vault.db'));
  return Buffer.concat(files.map((name) => readFileSync(join(folder, name))));
}
