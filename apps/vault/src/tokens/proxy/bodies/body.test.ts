import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { expect, it } from 'vitest';
import { createSubstitution } from '../../detokenize/substitution.js';
import { createEvaluator } from '../../expressions/evaluate.js';
import { prepareBody } from './body.js';

const [JSON_TYPE, FORM, XML] = [
  'application/json',
  'application/x-www-form-urlencoded',
  'text/xml',
];

/** `body` with `data` in place of the token `t`. */
async function fill(type, body, data) {
  const token = async () => new Map([['t', { data }]]);
  const substitution = createSubstitution(createEvaluator(), { token });
  const filled = prepareBody(
    { headers: { 'content-type': type }, body: Buffer.from(body) },
    substitution,
  );
  await substitution.load();
  return filled();
}

const { DOMParser } = new JSDOM().window;
const unit = fc.constantFrom(...'&<>"\'=+%\\ \t\n\ré😀a1]', ']]>', '{{ t }}', '$&', '&amp;');

it('any value comes out of each format as it went in', () =>
  fc.assert(
    fc.asyncProperty(fc.string({ unit }), async (value) => {
      const json = await fill(JSON_TYPE, '{"k{{t}}" :["{{t}}","a{{t}}"]}', value);
      expect(JSON.parse(json.toString())).toEqual({ [`k${value}`]: [value, `a${value}`] });

      const form = await fill(FORM, 'a={{t}}&b%5B{{t}}%5D=%7B%7B+t+%7D%7D!&c', value);
      expect([...new URLSearchParams(form.toString())]).toEqual([
        ['a', value],
        [`b[${value}]`, `${value}!`],
        ['c', ''],
      ]);

      const xml = await fill(XML, `<a b=">{{t}}" c='{{t}}'>{{t}}<![CDATA[<]]{{t}}>]]></a>`, value);
      const root = new DOMParser().parseFromString(xml.toString(), XML).documentElement;
      expect([root.getAttribute('b'), root.getAttribute('c'), root.textContent]).toEqual([
        `>${value}`,
        value,
        `${value}<]]${value}>`,
      ]);
    }),
    { seed: 5, numRuns: 150 },
  ));

it.each([
  [
    JSON_TYPE,
    '{ "n": 12345678901234567890.10, "c": "{{ t }}" }',
    '{ "n": 12345678901234567890.10, "c": {"a":1} }',
  ],
  ['application/vnd.api+json; charset=UTF-8', '["{{ t | json: \\"$.a\\" }}"]', '[1]'],
  [JSON_TYPE, '["\\u007b{ t }}", not json', '["\\u007b{ t }}", not json'],
  [FORM, "x=%e9+%&y={{ t | json: '$[?@==1]' }}", 'x=%e9+%&y=1'],
  [
    'application/soap+xml',
    '<a>{{ t | json: &apos;$.a&#x27; }}&#123;{t}}</a>',
    '<a>1&#123;{t}}</a>',
  ],
  [XML, "<![CDATA[{{ t | json: '$.a' }}]]>", '<![CDATA[1]]>'],
  ['text/plain', 'no expression', 'no expression'],
])('%s changes nothing else in %s', async (type, body, expected) => {
  expect((await fill(type, body, { a: 1 })).toString()).toBe(expected);
});

it('keeps the bytes of XML in another charset, and of binary data', async () => {
  const xml = await fill(`${XML}; charset=iso-8859-1`, Buffer.from('<a>é{{t}}</a>', 'latin1'), 'ж');
  expect(xml.toString('latin1')).toBe('<a>é&#1078;</a>');
  const binary = Buffer.from('\xff{{t}}', 'latin1');
  expect(await fill('image/png', binary, 'x')).toEqual(binary);
});

it.each([
  [JSON_TYPE, '{"a": {{ t }} }', 'inside a string'],
  [`${FORM}; charset=iso-8859-1`, 'a={{t}}', 'UTF-8'],
  [XML, Buffer.from('\ufeff<a>{{t}}</a>', 'utf16le'), 'UTF-8'],
  [XML, '<a {{t}}="1"/>', 'must be in text'],
  [XML, '<!-- > {{t}} -->', 'must be in text'],
  [XML, '<!DOCTYPE a [<!ENTITY b "{{t}}">]>', 'must be in text'],
  [XML, '<a>{{t}}</a>', 'XML cannot hold'],
  ['text/plain', '{{t}}', 'Content-Type'],
])('refuses %s %s', async (type, body, reason) => {
  await expect(fill(type, body, '\0')).rejects.toThrow(reason);
});

it.each(['<', '<!--', '<a "', '<![CDATA[', '{{', '=&', '\\"'])(
  'reads a megabyte of %s',
  async (piece) => {
    const filler = piece.repeat(1_000_000 / piece.length);
    for (const [type, body] of [
      [XML, `{{t}}${filler}`],
      [FORM, `{{t}}${filler}`],
      [JSON_TYPE, JSON.stringify(`{{t}}${filler}`)],
    ]) {
      expect((await fill(type, body, 'value')).toString('utf8', 0, 6)).toContain('value');
    }
  },
);
