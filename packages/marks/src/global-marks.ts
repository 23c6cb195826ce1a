import { disc, shape, WHITE, type Mark } from './shapes.js';
import { word } from './word.js';

const INK = '#1b1d22';

const twoDiscs = (right: string, overlap: string): Mark => [
  '#23272e',
  disc(11.5, 11, 7.5, '#eb1c26'),
  disc(20.5, 11, 7.5, right),
  shape('M16 5a7.5 7.5 0 0 1 0 12a7.5 7.5 0 0 1 0-12', overlap),
];

const jcbPanel = (letter: string, left: number, color: string): string =>
  shape(`M${left} 19V7q0-4 4-4h4v12q0 4-4 4z`, color) +
  word(letter, WHITE, { at: [left + 2.4, 8.5], size: [3.3, 5], weight: 1.3 });

const unionPayPanel = (left: number, width: number, color: string): string =>
  shape(
    `M${left} 2h${width}q2 0 1.6 2l-3 14q-.4 2-2.4 2h-${width}q-2 0-1.6-2l3-14q.4-2 2.4-2`,
    color,
  );

/** Brands that are issued in many countries. */
export const GLOBAL_MARKS: Readonly<Record<string, Mark>> = {
  visa: [
    '#1a34b8',
    // Filled letters, as the alphabet's round strokes lack the weight that Visa is known by.
    shape(
      'M2.5 7h3.3l1 5.3L9.3 7h2.2l-4 8H5.2L3.9 8.2zM12.4 7h2.1l-1.7 8h-2.1z' +
        'M20.6 7.3l-.4 1.7c-3-1.2-3.7.3-1.8 1.1c3.2 1.5 1.5 6.4-4.4 4.5l.4-1.8c3 1.5 4.4 0 2.2-1c-3.2-1.6-1.1-5.9 4-4.5' +
        'M20.3 15l4.2-8h2.5l1.7 8h-2.1l-.3-1.4h-3.1l-.7 1.4zM24 12h2l-.5-2.8z',
      WHITE,
    ),
  ],
  mastercard: twoDiscs('#f9a01b', '#ff6200'),
  maestro: twoDiscs('#0aa0e2', '#7470c0'),
  'american-express': [
    '#0b6fcf',
    word('AMEX', WHITE, { at: [3.5, 7.8], size: [4.2, 6.4], gap: 2.6, weight: 1.6 }),
  ],
  'diners-club': [
    WHITE,
    shape('M14 3h4a8 8 0 0 1 0 16h-4a8 8 0 0 1 0-16', '#0a6cb0'),
    disc(14, 11, 6.8, WHITE),
    shape('M13 6.4a4.7 4.7 0 0 0 0 9.2zm2 0a4.7 4.7 0 0 1 0 9.2z', '#0a5596'),
  ],
  discover: [
    WHITE,
    shape('M32 14v5a3 3 0 0 1-3 3H8q16-2 24-8', '#f47a1f'),
    word('DISC', INK, { at: [2.5, 7.5], size: [2, 5], gap: 1.8 }),
    disc(16.9, 10, 2.8, '#f47a1f'),
    word('VER', INK, { at: [20.2, 7.5], size: [2.2, 5], gap: 1.65 }),
  ],
  jcb: [
    WHITE,
    jcbPanel('J', 3, '#1252a3'),
    jcbPanel('C', 12, '#d01a32'),
    jcbPanel('B', 21, '#1b8a38'),
  ],
  unionpay: [
    WHITE,
    unionPayPanel(6.5, 8, '#dd1a32'),
    unionPayPanel(14.5, 8, '#08457f'),
    unionPayPanel(22.5, 6, '#067a82'),
    word('Union', WHITE, { at: [7.3, 4.5], size: [2.8, 5], slant: 0.08, weight: 1.1 }),
    word('Pay', WHITE, { at: [9.5, 12.5], size: [3, 5], slant: 0.08, weight: 1.1 }),
  ],
};
