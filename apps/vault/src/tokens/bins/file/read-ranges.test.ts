import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { spanOf } from '../range.js';
import { readRanges, type FileOptions } from './read-ranges.js';

async function read(file: string | Buffer, options?: FileOptions) {
  const { ranges } = await readRanges(Buffer.from(file), options);
  return ranges.map(({ low, high, facts }) => ({ low, high, ...facts }));
}

const refusal = (file: string | Buffer, options?: FileOptions) =>
  read(file, options).then(
    () => 'It was read.',
    (error) => error.message,
  );

const CLEAN = `start,end,networks,funding,segment,issuer,country
497010,497019,visa|cartes-bancaires,debit,Consumer,"Crédit d’Œuvre, SA",FR
05555555,,mastercard,,,,NA
`;

const RANGES = [
  {
    ...spanOf('05555555'),
    networks: ['mastercard'],
    country: { alpha2: 'NA', name: 'Namibia', numeric: '516' },
  },
  {
    ...spanOf('497010', '497019'),
    networks: ['visa', 'cartes-bancaires'],
    funding: 'debit',
    segment: 'Consumer',
    issuer: 'Crédit d’Œuvre, SA',
    country: { alpha2: 'FR', name: 'France', numeric: '250' },
  },
];

const separatedBy = (separator: string) => CLEAN.replace(/,(?! )/g, separator);
const headedBy = (header: string) => CLEAN.replace(/.*/, header);

describe('a file as spreadsheets save it', () => {
  it.each(
    Object.entries({
      'clean text': CLEAN,
      'a byte order mark': `\uFEFF${CLEAN}`,
      'UTF-16': iconv.encode(separatedBy('\t'), 'utf-16le', { addBOM: true }),
      'big-endian UTF-16 with no mark': iconv.encode(CLEAN, 'utf-16be'),
      'Windows-1252': iconv.encode(CLEAN, 'windows-1252'),
      'decomposed accents': CLEAN.normalize('NFD'),
      CRLF: CLEAN.replaceAll('\n', '\r\n'),
      CR: CLEAN.replaceAll('\n', '\r'),
      semicolons: separatedBy(';'),
      'a declared separator': `sep=^\n${separatedBy('^')}`,
      titles: `"BIN ranges; March\nBIN,,,\n\n${CLEAN}`,
      'blank rows': CLEAN.replaceAll('\n', '\n\n,,,,,,\n \n'),
      'padded cells': separatedBy('\u00A0 , '),
      'empty columns': CLEAN.replace(/^(.+)$/gm, ',$1,,'),
      'two copies joined': CLEAN + CLEAN,
      'a line break in a name': CLEAN.replace(', SA', ',\nSA'),
      'other headers': headedBy(
        'BIN From,bin_TO, Card Brand ,TYPE,Category,Bank Name,Country-Code',
      ),
      "a scheme's headers": headedBy(
        'lowAccountRange,highAccountRange,scheme,fundingSource,segment,issuerName,issuerCountry',
      ),
      'names for ids': CLEAN.replace('visa|cartes-bancaires,debit', 'VISA / Carte Bancaire,D'),
      'words for blanks': CLEAN.replace('mastercard,,,', 'MC,N/A,NULL,-'),
    }),
  )('gives the same ranges with %s', async (_, file) => {
    expect(await read(file)).toEqual(RANGES);
  });

  it('takes another code page by name, and refuses damaged text by line', async () => {
    const polish = iconv.encode('bin,issuer\n424242,Łódź', 'windows-1250');
    expect(await read(polish, { encoding: 'windows-1250' })).toMatchObject([{ issuer: 'Łódź' }]);
    expect(await refusal(polish, { encoding: 'polish' })).toContain('--encoding must name');
    const mixed = Buffer.concat([Buffer.from(CLEAN), iconv.encode('424242,,,,,é', 'latin1')]);
    expect(await refusal(mixed)).toContain('line 4: This is not utf-8 text');
  });

  it('prefers the more exact of two headers, and says which it ignored', async () => {
    const file = 'iin_start,scheme,brand,type,prepaid,co-badge\n457100,visa,Gold,debit,y,Dankort';
    expect(await readRanges(Buffer.from(file))).toMatchObject({
      ranges: [{ facts: { networks: ['visa', 'dankort'], funding: 'prepaid' } }],
      ignoredColumns: ['brand'],
    });
  });
});

describe('cells', () => {
  it.each([
    ...['424242.0', '424,242', '424.242', '424.242,00', '4,24,242', "424'242", '4242 42'],
    ...['4242-42', '4.24242E+05', '4,242420e5', '="424242"', "'424242", '４２４２４２'],
    ...['424242 - 424242', '4242420000000000;4242429999999999', '42424200;424242'],
  ])('reads %s as the BIN 424242', async (cells) => {
    expect(await read(`start;end\n${cells}`)).toMatchObject([spanOf('424242')]);
  });

  it.each([
    ['4.24242E+10', 'start "4.24242E+10" has lost digits'],
    ['4,2424E+05', 'has lost digits'],
    ['4242420000000000;4242429999999990', 'end (12 or more digits) has lost digits'],
    ['42424', 'has fewer than 6 digits'],
    ['424242.5', 'is not 6 to 11 digits'],
    ['######', 'is not 6 to 11 digits'],
    [';424242', 'start "" is not 6 to 11 digits'],
    ['4242424242424242', 'start (12 or more digits) has more than 11 digits'],
    ['4242420000000000', 'needs an end'],
    ['424243;424242', 'ends before it starts'],
  ])('refuses %s', async (cells, reason) => {
    expect(await refusal(`start;end\n${cells}`)).toContain(reason);
  });

  it.each(['be', 'BEL', '056', '56', '56.0', 'BELGIUM', 'Belgique', 'België'])(
    'reads the country %s',
    async (name) => {
      expect(await read(`bin,country\n424242,${name}`)).toMatchObject([
        { country: { alpha2: 'BE', name: 'Belgium', numeric: '056' } },
      ]);
    },
  );

  it("accepts an operator's own network", async () => {
    const file = 'bin,networks\n424242,Visa + STORE CARD';
    expect(await read(file)).toMatchObject([{ networks: ['visa'] }]);
    expect(await read(file, { networks: ['store-card'] })).toMatchObject([
      { networks: ['visa', 'store-card'] },
    ]);
  });
});

describe('rows', () => {
  it('joins those that give one range for each of its networks', async () => {
    expect(await read('bin,network,issuer\n497010,visa,\n497010,CB,Banque')).toEqual([
      { ...spanOf('497010'), networks: ['visa', 'cartes-bancaires'], issuer: 'Banque' },
    ]);
  });

  it('names every bad one by its line in the file', async () => {
    const lines = [
      'Title',
      'start,end,funding,issuer,country',
      '400000,400005,credit,"Two',
      'lines",US',
      '',
      '411111,,gift,Bank,Congo',
      '400003,400009,,,',
      '400000,400005,debit,,',
      '422222,,,Bank, Inc,US',
      '433333,,,"Bank,US',
      '444444,,,"Bank",US',
      '455555,,,\u001b[2J,',
      '466666,,,"Bank',
    ];
    expect((await refusal(lines.join('\r\n'))).split('\n')).toEqual([
      'The file has 8 problems, so nothing was imported.',
      '  line 6: funding "gift" is not credit, debit or prepaid.',
      '  line 6: country "Congo" does not name one country. Use its ISO 3166 code, such as FR.',
      '  line 7: Its range overlaps that of line 3, and neither holds the other.',
      '  line 8: Line 3 gives this range another funding.',
      '  line 9: It has more cells than the header. Quote any cell that holds the separator.',
      '  line 10: A quoted cell does not end with its quote.',
      '  line 12: issuer "?[2J" has a control character.',
      '  line 13: A quoted cell does not end with its quote.',
    ]);
  });

  it.each([
    ['', 'is empty'],
    ['424242,visa', 'has no header'],
    ['bin,issuer\n\n', 'has no ranges'],
    ['bin,issuer,Issuer\n424242,a,b', 'line 1: Two columns are named "issuer"'],
    ['PK\u0003\u0004', 'is a workbook'],
    [`bin,issuer\n${'x\n'.repeat(25)}`, 'line 21: bin "x" is not 6 to 11 digits.\n  and 5 more'],
  ])('refuses the file %j', async (file, reason) => {
    expect(await refusal(file)).toContain(reason);
  });
});
