import { DEFAULT_CARD_TYPES } from '@cloister/rules';
import { describe, expect, it } from 'vitest';
import { drawMark } from './draw-mark.js';

const IDS = [
  ...DEFAULT_CARD_TYPES.map(({ type }) => type),
  'cartes-bancaires',
  'bancontact',
  'dankort',
];

describe('drawMark', () => {
  it.each(IDS)('draws %s with plain shapes, which need no font and pass the CSP', (id) => {
    expect(drawMark(id)).toMatch(/^(<(rect|circle|path) [^<>]+\/>){3,}$/);
    expect(drawMark(id)).not.toMatch(/style=|id=|url\(|NaN|undefined/);
  });

  it('draws each brand differently', () => {
    expect(new Set(IDS.map(drawMark)).size).toBe(IDS.length);
  });

  it.each(['', 'unknown', 'VISA', 'constructor', '__proto__'])('has no mark for "%s"', (id) => {
    expect(drawMark(id)).toBeUndefined();
  });
});
