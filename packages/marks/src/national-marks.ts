import { disc, line, shape, WHITE, type Mark } from './shapes.js';
import { word } from './word.js';

/** Brands and networks that belong to one country or region. */
export const NATIONAL_MARKS: Readonly<Record<string, Mark>> = {
  elo: [
    '#0b0b0c',
    line('M4.8 12.3l6.8-2.6a3.7 3.7 0 1 0-1 4.1', WHITE, 1.8),
    line('M15 5.5v9.5', WHITE, 2),
    line('M21.6 7.4a4 4 0 0 1 5.2 2.3', '#ffcb08', 2),
    line('M26.7 12.6a4 4 0 0 1-4.4 2.4', '#ef4425', 2),
    line('M19.8 13.4a4 4 0 0 1-.4-4.1', '#0aa6e0', 2),
  ],
  mir: [
    WHITE,
    // The cards spell it in Cyrillic: МИР.
    shape(
      'M3 15V7h2.6l1.4 4.5L8.4 7H11v8H9v-4.8L7.7 15H6.3L5 10.2V15z' +
        'M12 7h2v4.7L16.6 7H19v8h-2v-4.7L14.4 15H12zM20 10.5h8.5q-.5 2.5-3.5 2.5h-3v2h-2z',
      '#0f8548',
    ),
    shape('M19.6 7H26q2.6 0 2.7 2.8H23q-2.7 0-3.4-2.8', '#1a9be6'),
  ],
  hiper: [
    '#ee6a12',
    word('Hiper', WHITE, { at: [4, 6.5], size: [4, 7.5], gap: 2.7, weight: 1.6 }),
    disc(10.7, 6.2, 1.3, '#ffe21a'),
  ],
  hipercard: [
    '#b0161c',
    word('Hiper', WHITE, { at: [5.5, 3.5], size: [3.6, 6], slant: 0.15, weight: 1.3 }),
    word('card', WHITE, { at: [8.5, 12.5], size: [3.6, 6], slant: 0.15, weight: 1.3 }),
  ],
  troy: [
    '#2c3740',
    word('tr', WHITE, { at: [4.5, 5], size: [4.6, 9], gap: 2.6, weight: 1.8 }),
    line('M18.3 8.1a3 3 0 0 1 .1 5.7M16 13.9a3 3 0 0 1-.1-5.7', '#14b8cc', 1.8),
    word('y', WHITE, { at: [22.8, 5], size: [5, 9], weight: 1.8 }),
  ],
  naranja: [
    '#f25200',
    word('Naranja', WHITE, { at: [2.5, 7.5], size: [2.9, 6], gap: 1.8, weight: 1.05 }),
  ],
  verve: [
    '#073f5c',
    disc(7.5, 11, 5.5, '#ea2f2a'),
    word('V', WHITE, { at: [5.3, 8.5], size: [4.4, 6], weight: 1.6 }),
    word('erve', WHITE, { at: [14.3, 7.5], size: [3, 7], gap: 1.6, weight: 1.1 }),
  ],
  rupay: [
    WHITE,
    word('RuPay', '#24308a', {
      at: [2.5, 7.5],
      size: [2.7, 6],
      gap: 1.65,
      slant: 0.12,
      weight: 1.1,
    }),
    shape('M28.2 7l2.1 4l-4 4z', '#0c8a44'),
    shape('M26.6 7l2.1 4l-4 4z', '#f47721'),
  ],
  'cartes-bancaires': [
    '#10508c',
    shape('M0 5l24 17H3a3 3 0 0 1-3-3', '#0e8a68'),
    shape(
      'M16 10h-6v1h6Q16 16 10 16T4 10.5T10 5t6 5' +
        'M17 5h8.5a2.5 2.5 0 0 1 0 5H17zm0 6h8.5a2.5 2.5 0 0 1 0 5H17z',
      WHITE,
    ),
  ],
  bancontact: [
    WHITE,
    shape('M4 12V8h11.5c-2 2.5-3 4-6 4z', '#0a5aa6'),
    shape('M28 3.5v4H16.5c2-2.5 3-4 6-4z', '#ffcf00'),
    word('Bancontact', '#12306b', { at: [2.4, 14], size: [1.75, 4.5], gap: 1.32, weight: 0.8 }),
  ],
  dankort: [
    WHITE,
    shape('M10 3h12a8 8 0 0 1 0 16H10a8 8 0 0 1 0-16', '#e01b24'),
    word('D', WHITE, { at: [8, 7], size: [6.5, 8], weight: 2.2 }),
    line('M18 7v8M24 7l-4.5 4l4.5 4', WHITE, 2.2),
  ],
};
