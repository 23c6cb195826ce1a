import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { Assets } from '../../src/browser/assets/assets.js';

export { databaseBytes } from './engine.js';

export const NUMBER = '4000056655665556';
export const CARD = { number: NUMBER, expiration_month: 12, expiration_year: 2030, cvc: '737' };
export const CARD_REQUEST = { type: 'card', data: CARD };
export const SHOP_ORIGIN = 'https://shop.example.com';

export const ASSETS: Assets = {
  version: '1.2.3',
  elements: '(() => "elements")();',
  form: '(() => "form")();',
  checkout: '(() => "checkout")();',
  field: '(() => "field")();',
  card: '(() => "card")();',
  personal: '(() => "personal")();',
  display: '(() => "display")();',
  text: '(() => "text </SCRIPT><!-- <script>")();\r\n',
  extras: '(() => "extras")();',
  coordinator: '(() => "coordinator")();',
};

/** A folder that is removed when the test ends. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'cloister-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
