import { describe, expect, it } from 'vitest';
import { readRanges, type FileOptions } from './read-ranges.js';

const read = (file: string, options?: FileOptions) => readRanges(Buffer.from(file), options);
const factsOf = async (file: string, options?: FileOptions) =>
  (await read(file, options)).ranges[0].facts;

describe('a brand beside a scheme', () => {
  it.each([
    ...['Visa/Dankort', 'VISA DANKORT', 'Visa-Dankort', 'Visa (Dankort)', 'Dankort'],
    ...['Visa Debit / Dankort Classic', 'Gold/Dankort', 'Dankort + Some Product'],
  ])('adds the second network of %s', async (brand) => {
    const file = await read(`bin,scheme,brand\n457100,visa,${brand}`);
    expect(file).toMatchObject({ ignoredColumns: [], notes: [] });
    expect(file.ranges[0].facts.networks).toEqual(['visa', 'dankort']);
  });

  it.each(['Traditional', 'Electron', 'Gold/Prem', 'World Cup', 'Private Label', '7', 'Vsia'])(
    'adds nothing for the product %s',
    async (brand) => {
      const { networks } = await factsOf(`bin,scheme,brand\n457100,visa,${brand}`);
      expect(networks).toEqual(['visa']);
    },
  );

  it.each([
    'brand,scheme',
    'Card Brand,Network',
    'scheme,network',
    'Product Name,brand',
    'network 2,network 1',
    'local network,co-badge',
  ])('is read under the headers %s', async (headers) => {
    const { networks } = await factsOf(`bin,${headers}\n497010,Carte Bancaire,visa`);
    expect(networks).toEqual(['visa', 'cartes-bancaires']);
  });
});

describe('networks', () => {
  it.each([
    ['PRIVATE LABEL', ['private-label']],
    ['JCB/RuPay', ['jcb', 'rupay']],
    ['NSPK MIR', ['mir']],
    ['MasterCard World Elite', ['mastercard']],
    ['American Express Cartes Bancaires', ['american-express', 'cartes-bancaires']],
  ])('include %s', async (cell, networks) => {
    const file = await read(`bin,brand\n600000,${cell}`);
    expect(file).toMatchObject({ ranges: [{ facts: { networks } }], notes: [] });
  });

  it('that are not known are left out of their rows, and named', async () => {
    const rows = ['600000,ACME FUEL,debit', '600001,Visa/Corner Shop,', '600002,ACME FUEL,'];
    expect(await read(['bin,brand,type', ...rows].join('\n'))).toMatchObject({
      ranges: [{ networks: [], funding: 'debit' }, { networks: ['visa'] }, {}].map((facts) => ({
        facts,
      })),
      notes: [expect.stringContaining('"ACME FUEL", "Corner Shop"')],
    });
  });

  it.each(['Vsia', 'Mastercrd', 'Maestrro', '16', '#REF!'])('do not include %s', async (cell) => {
    await expect(read(`bin,brand\n600000,${cell}`)).rejects.toThrow(`line 2: brand "${cell}"`);
  });

  it("keep the operator's own id", async () => {
    const facts = await factsOf('bin,brand\n600000,PRIVATE LABEL', { networks: ['privatelabel'] });
    expect(facts.networks).toEqual(['privatelabel']);
  });
});

describe('countries', () => {
  const countryOf = async (cell: string) => (await factsOf(`bin;country\n424242;${cell}`)).country;

  it.each(['AN', 'ANT', '530', 'NETHERLANDS ANTILLES'])('include the former %s', async (cell) => {
    const country = { alpha2: 'AN', name: 'Netherlands Antilles', numeric: '530' };
    expect(await countryOf(cell)).toEqual(country);
  });

  it.each(
    Object.entries({
      ...{ YU: 'YU', CS: 'CS', SU: 'SU', ZR: 'CD', TP: 'TL', ROM: 'RO', 280: 'DE', FX: 'FR' },
      ...{ UK: 'GB', EL: 'GR', XK: 'XK', QZZ: 'XK', SWAZILAND: 'SZ', 'VIET NAM': 'VN' },
      'BOLIVIA, PLURINATIONAL STATE OF': 'BO',
      'Venezuela (Bolivarian Republic of)': 'VE',
      'MACEDONIA, THE FORMER YUGOSLAV REPUBLIC OF': 'MK',
      'CONGO, THE DEMOCRATIC REPUBLIC OF THE': 'CD',
      "KOREA, DEMOCRATIC PEOPLE'S REPUBLIC OF": 'KP',
      'TANZANIA, UNITED REPUBLIC OF': 'TZ',
      'LIBYAN ARAB JAMAHIRIYA': 'LY',
      'PALESTINIAN TERRITORY, OCCUPIED': 'PS',
      'United Kingdom of Great Britain and Northern Ireland (the)': 'GB',
      EU: undefined,
      International: undefined,
    }),
  )('read %s as %s', async (cell, alpha2) => {
    expect((await countryOf(cell))?.alpha2).toBe(alpha2);
  });
});

it.each(['CREDIT/DEBIT', 'Debit or credit'])('knows no one funding for %s', async (cell) => {
  expect((await factsOf(`bin,type\n424242,${cell}`)).funding).toBeUndefined();
});

describe('skipping bad rows', () => {
  const skipping = (...rows: string[]) =>
    read(['start,end,funding,issuer,country', ...rows].join('\n'), { skipBadRows: true });
  const startsOf = ({ ranges }) => ranges.map(({ low }) => low / 100_000);

  it('keeps the others, and names each by its line', async () => {
    const file = await skipping(
      '400000,400005,gift,,Congo',
      '400003,400009,credit,,',
      '4000,,,,',
      '400008,400012,,,',
      '400003,400009,debit,,',
      '411111,,,Bank, Inc,US',
      '422222,,,,',
    );
    expect(startsOf(file)).toEqual([400003, 422222]);
    expect(file.notes[0]).toMatch(/^Skipped 5 bad rows:/);
    expect(file.notes[0].match(/(?<= line )\d(?=:)/g).join()).toBe('2,2,4,5,6,7');
  });

  it('loses none of the rows below a quote that is left open', async () => {
    const rows = ['400000,,,"Open,', '411111,,,,', '422222,,,"Shut",', '433333,,,"Open,'];
    const file = await skipping(...rows, '444444,,,,', '4555,,,,', '466666,,,,', '');
    expect(startsOf(file)).toEqual([411111, 422222, 444444, 466666]);
    expect(file.notes[0].match(/(?<= line )\d(?=:)/g).join()).toBe('2,5,7');
  });

  it('refuses a file with no good row', async () => {
    await expect(skipping('4000,,,,')).rejects.toThrow('nothing was imported.\n  line 2');
  });
});
