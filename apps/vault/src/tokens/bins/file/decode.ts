import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { SetupError } from '../../../platform/index.js';
import { refusalOf } from './problems.js';

/** By their first bytes, in hex. UTF-32's mark begins with UTF-16's. */
const BYTE_ORDER_MARKS = {
  'utf-32le': 'fffe0000',
  'utf-32be': '0000feff',
  'utf-16le': 'fffe',
  'utf-16be': 'feff',
  'utf-8': 'efbbbf',
};

const OTHER_FORMATS = {
  'a workbook or a ZIP archive': '504b0304',
  'an Excel workbook': 'd0cf11e0',
  'a gzip archive': '1f8b',
};

const REPLACEMENT = '\uFFFD';

function signatureIn(bytes: Buffer, signatures: Record<string, string>): string | undefined {
  const head = bytes.toString('hex', 0, 4);
  return Object.entries(signatures).find(([, start]) => head.startsWith(start))?.[0];
}

function guessEncoding(bytes: Buffer): string {
  // Digits and separators have a zero byte each in UTF-16. The library finds the byte order.
  const head = bytes.subarray(0, 1024);
  if (head.filter((byte) => byte === 0).length > head.length / 8) return 'utf-16';
  // A code page seldom spells valid UTF-8 by chance, so a file with some is damaged UTF-8.
  return isUtf8(bytes) || /[^\p{ASCII}\uFFFD]/u.test(bytes.toString()) ? 'utf-8' : 'windows-1252';
}

/** The text of a file, with `\n` line ends. A byte order mark outranks `chosen`. */
export function decode(bytes: Buffer, chosen?: string): { text: string; encoding: string } {
  const format = signatureIn(bytes, OTHER_FORMATS);
  if (format) throw new SetupError(`The file is ${format}. Import its ranges as a CSV file.`);
  const encoding = signatureIn(bytes, BYTE_ORDER_MARKS) ?? chosen ?? guessEncoding(bytes);
  if (!iconv.encodingExists(encoding)) {
    throw new SetupError('--encoding must name an encoding, such as utf-8 or windows-1250.');
  }

  const text = iconv.decode(bytes, encoding).replace(/\r\r?\n|\r/g, '\n');
  const isIntact = encoding === 'utf-8' ? isUtf8(bytes) : !text.includes(REPLACEMENT);
  if (isIntact) {
    // DOS programs end a file with Ctrl+Z.
    return { text: text.endsWith('\x1a') ? text.slice(0, -1) : text, encoding };
  }
  const line = text.slice(0, text.indexOf(REPLACEMENT)).split('\n').length;
  const message = `This is not ${encoding} text. Save the file as UTF-8, or name its encoding with --encoding.`;
  throw refusalOf([{ line, message }]);
}
